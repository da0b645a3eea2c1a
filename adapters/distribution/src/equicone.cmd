@echo off
rem Runs Equicone from the jars in lib\ beside this file, and the providers in providers\.
rem JAVA_HOME chooses the JVM; JAVA_OPTS and EQUICONE_OPTS hold options for it, such as -Xmx8g.
rem No path is expanded inside parentheses, which a folder such as "Program Files (x86)" would close.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME goto home
where java.exe >nul 2>&1 && goto run
>&2 echo equicone: there is no java on the PATH; install Java 17 or later, or set JAVA_HOME
exit /b 2

:home
set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto run
>&2 echo equicone: JAVA_HOME has no bin\java.exe; point it at Java 17 or later
exit /b 2

:run
set "providers="
if exist "%~dp0providers\" set providers="-Dequicone.providerPath=%~dp0providers"
rem These defaults would override the variables that the JVM reads itself, so each gives way to the user's choice.
set "most=-XX:MaxRAMPercentage=75"
set "first=-XX:InitialRAMPercentage=10"
set | findstr /i /r /c:"^[^=]*JAVA_[^=]*OPTIONS=.*MaxRAM[PF]" >nul && set "most="
set | findstr /i /r /c:"^[^=]*JAVA_[^=]*OPTIONS=.*InitialRAM" >nul && set "first="
"%java%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr %most% %first% %providers% %JAVA_OPTS% %EQUICONE_OPTS% -cp "%~dp0lib\*" org.equicone.cli.Main %*
exit /b %ERRORLEVEL%

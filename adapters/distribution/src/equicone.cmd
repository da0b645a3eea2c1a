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
"%java%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:InitialRAMPercentage=10 -XX:MaxRAMPercentage=75 "@%~dp0lib\long-run.options" %providers% %JAVA_OPTS% %EQUICONE_OPTS% -cp "%~dp0lib\*" org.equicone.cli.Main %*
exit /b %ERRORLEVEL%

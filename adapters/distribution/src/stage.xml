<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the parts of the zip that are no plain copies, in target/stage. -->
<project default="stage">
  <property name="root" location="${basedir}/../.."/>
  <property name="stage" location="${project.build.directory}/stage"/>
  <property name="v" value="${project.version}"/>

  <target name="stage">
    <delete dir="${stage}"/>
    <mkdir dir="${stage}"/>

    <java classname="org.equicone.cli.Main" classpathref="maven.runtime.classpath" fork="true" failonerror="true"
          logError="true" output="${stage}/completion.bash">
      <arg value="completion"/>
    </java>
    <fixcrlf file="${stage}/completion.bash" eol="lf" encoding="UTF-8"/>

    <!-- The manual, whose links into the source tree lead to src/. -->
    <copy todir="${stage}">
      <fileset dir="${root}" includes="README.md,module-info-docs/*.md"/>
    </copy>
    <replaceregexp match="\]\((\.\./)?(api/|spi/|provider-(nr|fb)/|adapters/|benchmarks/|\.ci/|pom\.xml)"
                   replace="](\1src/\2" flags="g" encoding="UTF-8">
      <fileset dir="${stage}" includes="**/*.md"/>
    </replaceregexp>

    <copy todir="${stage}/schemas" flatten="true">
      <fileset dir="${root}/adapters" includes="*/src/main/resources/**/*.schema.json"/>
    </copy>

    <!-- A Maven repository of the modules, with their sources and Javadoc unless the build was quick. -->
    <copy todir="${stage}/maven/org/equicone">
      <fileset dir="${root}" includes="pom.xml,*/pom.xml,*/*/pom.xml,*/target/*.jar,*/*/target/*.jar"
               excludes="adapters/cli/**,adapters/distribution/**,benchmarks/**,examples/**,module-info-docs/**,target/**"/>
      <firstmatchmapper>
        <regexpmapper handledirsep="true" from="target/(equicone-[a-z-]+)-\Q${v}\E(-sources|-javadoc|)\.jar$$"
                      to="\1/${v}/\1-${v}\2.jar"/>
        <regexpmapper from="^pom\.xml$$" to="equicone-parent/${v}/equicone-parent-${v}.pom"/>
        <regexpmapper handledirsep="true" from="^spi/core/pom\.xml$$" to="equicone-spi/${v}/equicone-spi-${v}.pom"/>
        <regexpmapper handledirsep="true" from="([a-z-]+)/pom\.xml$$" to="equicone-\1/${v}/equicone-\1-${v}.pom"/>
      </firstmatchmapper>
    </copy>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${stage}/maven"/>
    </checksum>
  </target>
</project>

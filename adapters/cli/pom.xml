<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.equicone</groupId>
    <artifactId>equicone-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>equicone-cli</artifactId>
  <name>Equicone command line</name>

  <properties>
    <module.name>org.equicone.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-search</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-mps</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-nl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-cbf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-scne</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-provider-nr</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-provider-fb</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-spi</artifactId>
    </dependency>
    <!-- No command uses the plug-in, but programs that run on the jars of lib/ may. -->
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-ojalgo</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-fclib</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
    </dependency>
    <!-- jHDF logs through SLF4J, which warns on the terminal if it has no provider. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.18</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <!-- The package phase leaves all that the command line runs from in target/lib. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/lib</outputDirectory>
          <archive>
            <manifest>
              <mainClass>org.equicone.cli.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.eclipse.collections</excludeGroupIds>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Eclipse Collections is copied without its signatures, and without the manifest that lists their digests.
           Checking them would take most of a second at each start, and signed classes stay out of the class archive. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="unsign">
                  <attribute name="jar"/>
                  <sequential>
                    <local name="unsigned.jar"/>
                    <basename property="unsigned.jar" file="@{jar}"/>
                    <zip destfile="${project.build.directory}/lib/${unsigned.jar}" level="1"
                         modificationtime="2026-01-01T00:00:00">
                      <zipfileset src="@{jar}" excludes="META-INF/MANIFEST.MF,META-INF/*.SF,META-INF/*.RSA"/>
                    </zip>
                  </sequential>
                </macrodef>
                <unsign jar="${org.eclipse.collections:eclipse-collections-api:jar}"/>
                <unsign jar="${org.eclipse.collections:eclipse-collections:jar}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <org.equicone.warmUpSeconds>0.05</org.equicone.warmUpSeconds>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.equicone</groupId>
    <artifactId>equicone-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>equicone-provider-nr</artifactId>
  <name>Equicone natural-residual provider</name>

  <properties>
    <module.name>org.equicone.provider.nr</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-newton</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The engine's own tests need a smoothing function, so each provider inherits them. -->
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../spi/newton/src/contract/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

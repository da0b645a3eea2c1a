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
  <artifactId>equicone-spi</artifactId>
  <name>Equicone provider discovery and configuration</name>

  <properties>
    <module.name>org.equicone.spi</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-api</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.json</groupId>
      <artifactId>jakarta.json-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.parsson</groupId>
      <artifactId>parsson</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>

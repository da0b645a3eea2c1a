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
  <artifactId>equicone-ojalgo</artifactId>
  <name>Equicone ojAlgo plug-in</name>

  <properties>
    <module.name>org.equicone.ojalgo</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-search</artifactId>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-provider-nr</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.equicone</groupId>
      <artifactId>equicone-provider-fb</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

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
  <artifactId>equicone-fclib</artifactId>
  <name>Equicone friction adapter</name>

  <properties>
    <module.name>org.equicone.fclib</module.name>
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
      <artifactId>equicone-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <version>0.13.0</version>
      <exclusions>
        <!-- It carries native code, and FCLIB does not write this compression. -->
        <exclusion>
          <groupId>at.yawk.lz4</groupId>
          <artifactId>lz4-java</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- jHDF's own needs. It is an automatic module, so our descriptor has to require them. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.18</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
      <version>3.20.0</version>
    </dependency>
    <!-- Without this one jHDF reads no compressed dataset at all, not even a gzipped one. -->
    <dependency>
      <groupId>com.ning</groupId>
      <artifactId>compress-lzf</artifactId>
      <version>1.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.18</version>
      <scope>test</scope>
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

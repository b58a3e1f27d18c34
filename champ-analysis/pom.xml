<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.champ</groupId>
    <artifactId>champ-parent</artifactId>
    <version>2.1.0</version>
  </parent>

  <artifactId>champ-analysis</artifactId>
  <description>The library's entry point.</description>

  <properties>
    <module.name>org.champ.analysis</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-detect</artifactId>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-metrics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.champ</groupId>
    <artifactId>champ-parent</artifactId>
    <version>2.1.0</version>
  </parent>

  <artifactId>champ-detect</artifactId>
  <description>Louvain, Leiden and GenLouvain, and the searches that choose where they run.</description>

  <properties>
    <module.name>org.champ.detect</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-internal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.champ</groupId>
    <artifactId>champ-parent</artifactId>
    <version>2.1.0</version>
  </parent>

  <artifactId>champ-testkit</artifactId>
  <description>Fixtures and brute-force oracles that the tests of the other modules share.</description>

  <properties>
    <module.name>org.champ.testkit</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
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
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>

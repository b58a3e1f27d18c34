<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.champ</groupId>
    <artifactId>champ-parent</artifactId>
    <version>2.1.0</version>
  </parent>

  <artifactId>champ-bench</artifactId>
  <description>Benchmarks beside their peers.</description>

  <properties>
    <module.name>org.champ.bench</module.name>
    <main.class>org.champ.bench.Benchmarks</main.class>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
    <dependency>
      <groupId>nl.cwts</groupId>
      <artifactId>networkanalysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.quickhull3d</groupId>
      <artifactId>quickhull3d</artifactId>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-testkit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/benchmarks.jar</outputFile>
          <filters combine.children="append">
            <!-- This jar is not shipped and has no list of its own. The plugin's list would be wrong for it. -->
            <filter>
              <artifact>org.champ:champ-exact</artifact>
              <excludes>
                <exclude>THIRD-PARTY.txt</exclude>
                <exclude>third-party/**</exclude>
              </excludes>
            </filter>
          </filters>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

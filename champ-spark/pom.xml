<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.champ</groupId>
    <artifactId>champ-parent</artifactId>
    <version>2.1.0</version>
  </parent>

  <artifactId>champ-spark</artifactId>
  <description>Optional plugin: makes a search's runs on Apache Spark.</description>

  <properties>
    <module.name>org.champ.spark</module.name>
    <!-- Enough of a Spark installation for the tests, and for the champ script where SPARK_HOME is not set. -->
    <spark.folder>${project.build.directory}/spark</spark.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-detect</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <!-- Jackson 2 and 3 share this jar, and CHAMP's Jackson 3 needs a later one than Spark brings. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <version>2.23</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-analysis</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-io</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.champ</groupId>
      <artifactId>champ-contracts</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>champ-spark</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>spark-folder</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${spark.folder}</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/spark</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>spark-jars</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <excludeGroupIds>org.champ</excludeGroupIds>
              <outputDirectory>${spark.folder}/jars</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1 --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED</argLine>
          <environmentVariables>
            <SPARK_HOME>${spark.folder}</SPARK_HOME>
            <SPARK_CONF_DIR>${project.basedir}/src/test/conf</SPARK_CONF_DIR>
            <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
          <systemPropertyVariables>
            <log4j2.configurationFile>${spark.folder}/conf/log4j2.properties</log4j2.configurationFile>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

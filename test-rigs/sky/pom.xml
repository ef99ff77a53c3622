<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hiprig</groupId>
    <artifactId>hiprig</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>hiprig-sky</artifactId>
  <description>Stars, Sun, Moon and orbit.</description>
  <dependencies>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orekit</groupId>
      <artifactId>orekit</artifactId>
    </dependency>
  </dependencies>
  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>${hiprig.leftOut}</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>

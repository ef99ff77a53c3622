<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hiprig</groupId>
    <artifactId>hiprig</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>hiprig-results</artifactId>
  <description>Scores, tables, reports, recording and replay: the observers of the loop.</description>
  <dependencies>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-hosts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-loop</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-vehicle</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

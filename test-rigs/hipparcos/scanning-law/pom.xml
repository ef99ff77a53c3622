<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hiprig</groupId>
    <artifactId>hiprig</artifactId>
    <version>0.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>hiprig-scanning-law</artifactId>
  <description>Hipparcos's scanning law, and the strip of sky that it sweeps.</description>
  <dependencies>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-sky</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

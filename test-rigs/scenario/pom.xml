<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hiprig</groupId>
    <artifactId>hiprig</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>hiprig-scenario</artifactId>
  <description>Text to a checked, typed scenario of any vehicle. It runs nothing.</description>
  <dependencies>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-output</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-physics</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

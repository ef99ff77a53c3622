<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hiprig</groupId>
    <artifactId>hiprig</artifactId>
    <version>0.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>hiprig-spacecraft</artifactId>
  <description>Hipparcos's truth: hull, torques, emulated sensors and thrusters.</description>
  <dependencies>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-physics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-scanning-law</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-drivers</artifactId>
      <version>${project.version}</version>
      <!-- The device samples alone: truth cannot reach the flight software or a link. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hiprig</groupId>
    <artifactId>hiprig</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>hiprig-hosts</artifactId>
  <description>The places where a user's flight software can run: WebAssembly, an emulated LEON3, a program, a board.</description>
  <dependencies>
    <dependency>
      <groupId>org.hiprig</groupId>
      <artifactId>hiprig-vehicle</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.dylibso.chicory</groupId>
      <artifactId>compiler</artifactId>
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

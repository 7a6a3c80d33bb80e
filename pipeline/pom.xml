<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>flickerlab</groupId>
    <artifactId>flickerlab</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pipeline</artifactId>
  <description>The work between a study and its results: stimuli, scores, the fit and its evaluation.</description>

  <properties>
    <tests.compiler/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>flickerlab</groupId>
      <artifactId>protocols</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flickerlab</groupId>
      <artifactId>video</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flickerlab</groupId>
      <artifactId>analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flickerlab</groupId>
      <artifactId>data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flickerlab</groupId>
      <artifactId>stimuli-gen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flickerlab</groupId>
      <artifactId>model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flickerlab</groupId>
      <artifactId>report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>flickerlab</groupId>
    <artifactId>flickerlab</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>workbench</artifactId>
  <description>The window from which a study is run without a terminal. It starts the commands.</description>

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
      <artifactId>data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flickerlab</groupId>
      <artifactId>study-runner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <!-- JavaFX comes with the runner, for the platform that is being built. -->
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
      <version>2.0.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>

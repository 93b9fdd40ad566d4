<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pcarp</groupId>
    <artifactId>cnf</artifactId>
    <version>1.0.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>pcarp.strategy.auto</artifactId>
  <description>Strategy auto: search, with bounds and proof beside it</description>

  <dependencies>
    <dependency>
      <groupId>pcarp</groupId>
      <artifactId>pcarp.api</artifactId>
    </dependency>
    <dependency>
      <groupId>pcarp</groupId>
      <artifactId>pcarp.support</artifactId>
    </dependency>
    <dependency>
      <groupId>pcarp</groupId>
      <artifactId>pcarp.testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

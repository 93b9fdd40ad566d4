<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pcarp</groupId>
    <artifactId>cnf</artifactId>
    <version>1.0.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>pcarp.engine</artifactId>
  <description>The planner: resolves names, runs jobs within a budget and checks every plan</description>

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
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>pcarp</groupId>
      <artifactId>pcarp.testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

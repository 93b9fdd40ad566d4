<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pcarp</groupId>
    <artifactId>cnf</artifactId>
    <version>1.0.0</version>
    <relativePath>../cnf</relativePath>
  </parent>
  <artifactId>pcarp.solver.gurobi.lib</artifactId>
  <description>Loads the user's own Gurobi jar, once for the process</description>

  <dependencies>
    <dependency>
      <groupId>pcarp</groupId>
      <artifactId>pcarp.api</artifactId>
    </dependency>
  </dependencies>
</project>

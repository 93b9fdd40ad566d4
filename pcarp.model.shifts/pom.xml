<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.model.shifts</artifactId>
  <description>The problem in shifts as a MIP, under either closing rule</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.formulation</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.toolkit</artifactId></dependency>
  </dependencies>
</project>

<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.model2014</artifactId>
  <description>The model in which each vehicle ends where it started</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.formulation</artifactId></dependency>
  </dependencies>
</project>

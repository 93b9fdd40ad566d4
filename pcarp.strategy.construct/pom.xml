<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.strategy.construct</artifactId>
  <description>Strategy construct: a tour over all edges, shared among the fleet</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.construction</artifactId></dependency>
  </dependencies>
</project>

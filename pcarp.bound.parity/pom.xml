<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.bound.parity</artifactId>
  <description>The lower bound from each edge's passes and each node's parity</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.graph</artifactId></dependency>
  </dependencies>
</project>

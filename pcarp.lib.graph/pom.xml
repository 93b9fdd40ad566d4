<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.lib.graph</artifactId>
  <description>Algorithms on the plain network: trees, T-joins and pass counts</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.toolkit</artifactId></dependency>
    <dependency><groupId>org.jgrapht</groupId><artifactId>jgrapht-core</artifactId></dependency>
  </dependencies>
</project>

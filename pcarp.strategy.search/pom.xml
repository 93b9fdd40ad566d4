<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.strategy.search</artifactId>
  <description>Strategy search: annealing on the routes themselves, with no solver</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.construction</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.graph</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.threads</artifactId></dependency>
  </dependencies>
</project>

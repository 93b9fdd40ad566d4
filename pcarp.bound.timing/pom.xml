<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.bound.timing</artifactId>
  <description>The lower bound from the fleet's days and the waiting that periods force</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.construction</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.graph</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.threads</artifactId></dependency>
  </dependencies>
</project>

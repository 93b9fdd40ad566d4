<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.lib.construction</artifactId>
  <description>Builds routes from a tour over all edges, or from daily departures</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.graph</artifactId></dependency>
  </dependencies>
</project>

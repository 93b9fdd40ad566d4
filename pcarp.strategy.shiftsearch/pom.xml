<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.strategy.shiftsearch</artifactId>
  <description>Strategies construct and search for shifts: a master tour cut into days, then ruin and recreate</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.construction</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.graph</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.threads</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.toolkit</artifactId></dependency>
  </dependencies>
</project>

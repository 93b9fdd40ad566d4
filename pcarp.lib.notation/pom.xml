<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.lib.notation</artifactId>
  <description>Days, dates, ranges, stations, edges and vehicles as people write them</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.geo</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.text</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.toolkit</artifactId></dependency>
  </dependencies>
</project>

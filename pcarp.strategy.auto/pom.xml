<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.strategy.auto</artifactId>
  <description>Strategy auto: search, with bounds and proof beside it</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.threads</artifactId></dependency>
  </dependencies>
</project>

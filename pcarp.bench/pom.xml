<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.bench</artifactId>
  <description>The benchmark instances, campaigns and their tables</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.bench.api</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.files</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.page</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.text</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.threads</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.datatype</groupId><artifactId>jackson-datatype-jdk8</artifactId></dependency>
  </dependencies>
</project>

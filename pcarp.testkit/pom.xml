<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>cnf</artifactId><version>3.0.0</version><relativePath>../cnf</relativePath></parent>
  <artifactId>pcarp.testkit</artifactId>
  <description>Contract tests that a plug-in author runs on their own bundle</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.api</artifactId></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-api</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>

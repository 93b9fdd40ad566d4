<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>cnf</artifactId><version>3.0.0</version></parent>
  <artifactId>bundle</artifactId>
  <packaging>pom</packaging>
  <description>The parent of a bundle that is built on the API</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.api</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.testkit</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>

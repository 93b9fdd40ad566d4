<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.strategy.fixoptimize</artifactId>
  <description>Fix-and-optimize</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.submip</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.text</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.model2016flow</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.solver.highs</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>

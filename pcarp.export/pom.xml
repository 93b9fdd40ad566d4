<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.export</artifactId>
  <description>Writes models as MPS and LP files</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.model2016</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.model2016flow</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.solver.ortools</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>

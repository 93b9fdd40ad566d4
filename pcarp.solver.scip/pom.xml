<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.solver.scip</artifactId>
  <description>The solver SCIP, through its C API</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.solver</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.solver.ortools</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId></dependency>
  </dependencies>
</project>

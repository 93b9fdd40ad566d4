<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.solver.gurobi</artifactId>
  <description>The solver Gurobi, through its Java API</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.solver</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.text</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.threads</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.solver.gurobi.lib</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.gurobi</groupId><artifactId>gurobi</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>

<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>cnf</artifactId><version>3.0.0</version><relativePath>../cnf</relativePath></parent>
  <artifactId>pcarp.api</artifactId>
  <description>The problem, plans and their check, a solver-neutral MIP, and the service interfaces</description>
</project>

<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.lib.arguments</artifactId>
  <description>The options of the commands, as text, for the shell and the workbench alike</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.notation</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
  </dependencies>
</project>

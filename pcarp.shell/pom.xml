<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.shell</artifactId>
  <description>The pcarp: commands for Gogo, and the interactive, piped and one-shot ways to run them</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.bench.api</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.arguments</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.files</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.notation</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.text</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.threads</artifactId></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.runtime</artifactId></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.jline</artifactId></dependency>
    <dependency><groupId>org.jline</groupId><artifactId>jline</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
  </dependencies>
</project>

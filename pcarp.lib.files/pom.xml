<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.lib.files</artifactId>
  <description>The user's folders, and files that are written whole or not at all</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.text</artifactId></dependency>
  </dependencies>
</project>

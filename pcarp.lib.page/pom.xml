<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.lib.page</artifactId>
  <description>Pieces of pages and tables: escaping, CSV rows and charts</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.text</artifactId></dependency>
  </dependencies>
</project>

<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.engine</artifactId>
  <description>The planner: resolves names, runs jobs within a budget and checks every plan</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.files</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.graph</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.notation</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.text</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.threads</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
  </dependencies>
</project>

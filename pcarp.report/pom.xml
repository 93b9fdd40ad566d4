<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.report</artifactId>
  <description>Writes plans for people: an HTML report, a workbook, a CSV rota, a map layer and a calendar</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.geo</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.notation</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.page</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.text</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId></dependency>
    <dependency><groupId>net.sf.biweekly</groupId><artifactId>biweekly</artifactId></dependency>
    <dependency><groupId>org.jgrapht</groupId><artifactId>jgrapht-core</artifactId></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>

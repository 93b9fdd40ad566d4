<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>bundle</artifactId><version>3.0.0</version><relativePath>../cnf/bundle</relativePath></parent>
  <artifactId>pcarp.workbench</artifactId>
  <description>The planner's page and its API, on Felix's HTTP whiteboard</description>
  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.arguments</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.files</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.page</artifactId></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.threads</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.datatype</groupId><artifactId>jackson-datatype-jdk8</artifactId></dependency>
    <dependency>
      <groupId>org.apache.felix</groupId><artifactId>org.apache.felix.http.servlet-api</artifactId><version>6.1.0</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- bnd.bnd copies these in. -->
    <dependency>
      <groupId>org.apache.felix</groupId><artifactId>org.apache.felix.http.jetty12</artifactId><version>2.0.8</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version><scope>provided</scope></dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId><artifactId>lit-html</artifactId><version>3.3.1</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>

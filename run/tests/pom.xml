<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>cnf</artifactId><version>3.0.0</version><relativePath>../../cnf</relativePath></parent>
  <artifactId>pcarp.run.tests</artifactId>
  <description>Tests across bundles, and of the product as a process</description>

  <properties>
    <!-- Nothing else is left to build by now, and these tests spend part of their time waiting. -->
    <forkCount>1.5C</forkCount>
    <!-- The shortest classes come last, so that no fork is left to end alone. -->
    <surefire.runOrder>alphabetical</surefire.runOrder>
  </properties>

  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.run</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId><version>${bnd.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.gurobi</groupId><artifactId>gurobi</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId></dependency>
    <dependency><groupId>com.google.javascript</groupId><artifactId>closure-compiler</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>

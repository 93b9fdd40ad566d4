<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <!-- This becomes the bundle's symbolic name. -->
  <artifactId>example.shifts</artifactId>
  <version>1.0.0</version>

  <properties>
    <!-- The folder that holds bin/pcarp and sdk/. Set another with -Dpcarp=FOLDER. -->
    <pcarp>${project.basedir}/../..</pcarp>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>pcarp</groupId>
      <artifactId>pcarp.api</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${pcarp}/sdk/pcarp.api.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>pcarp</groupId>
      <artifactId>pcarp.toolkit</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${pcarp}/sdk/pcarp.toolkit.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>pcarp</groupId>
      <artifactId>pcarp.testkit</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${pcarp}/sdk/pcarp.testkit.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <!-- bnd makes the jar, with its manifest and component descriptions. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- In a checkout of pcarp, the package is where its build leaves it. -->
    <profile>
      <id>checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../run/pom.xml</exists>
        </file>
      </activation>
      <properties>
        <pcarp>${project.basedir}/../../run/target/pcarp</pcarp>
      </properties>
    </profile>
  </profiles>
</project>

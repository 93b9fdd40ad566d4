<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>cnf</artifactId><version>3.0.0</version><relativePath>../../cnf</relativePath></parent>
  <artifactId>pcarp.run.benchmarks</artifactId>
  <description>Measurements of speed and memory. The build compiles and lints them, and runs none</description>

  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.run.tests</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.run</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.testkit</artifactId></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>1.37</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>cnf</artifactId><version>3.0.0</version><relativePath>../../cnf</relativePath></parent>
  <artifactId>pcarp.run.felix</artifactId>
  <description>Tests that run as a bundle inside Felix, beside all of the product's</description>

  <dependencies>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.run</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.testkit</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.test.junit5</artifactId><version>1.3.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><scope>test</scope></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.tester.junit-platform</artifactId><version>${bnd.version}</version><scope>test</scope></dependency>
    <!-- Only to come after it, and count its tests. -->
    <dependency>
      <groupId>pcarp</groupId><artifactId>pcarp.run.tests</artifactId><version>${project.version}</version><scope>provided</scope>
      <!-- Its libraries would displace those that the tests need as bundles. -->
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>test-bundle</id>
            <goals>
              <goal>bnd-process-tests</goal>
            </goals>
            <configuration>
              <artifactFragment>false</artifactFragment>
              <testCases>junit5</testCases>
              <bndfile>tests.bnd</bndfile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>test-bundle</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <archive>
                <manifestFile>${project.build.testOutputDirectory}/META-INF/MANIFEST.MF</manifestFile>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- These tests need a framework around them. -->
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-testing-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>testing</goal>
            </goals>
            <configuration>
              <bndruns>
                <bndrun>tests.bndrun</bndrun>
              </bndruns>
              <resolve>true</resolve>
              <failOnChanges>false</failOnChanges>
              <reportOptional>false</reportOptional>
              <bundles>
                <bundle>${project.build.directory}/${project.build.finalName}-tests.jar</bundle>
              </bundles>
              <includeDependencyManagement>false</includeDependencyManagement>
              <scopes>compile,runtime,test</scopes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <!-- bnd says only "No Errors", even of no tests. This is the last module, so it counts all. -->
          <execution>
            <id>count-tests</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${skipTests}</skip>
              <target unless="test">
                <fileset id="reports" dir="${project.basedir}/../.." includes="*/target/surefire-reports/TEST-*.xml, run/*/target/*-reports/**/TEST-*.xml"/>
                <resourcecount property="inside">
                  <tokens>
                    <concat>
                      <fileset dir="${project.build.directory}" includes="test-reports/**/TEST-*.xml"/>
                      <filterchain>
                        <linecontains>
                          <contains value="&lt;testcase "/>
                        </linecontains>
                      </filterchain>
                    </concat>
                  </tokens>
                </resourcecount>
                <resourcecount property="all">
                  <tokens>
                    <concat>
                      <fileset refid="reports"/>
                      <filterchain>
                        <linecontains>
                          <contains value="&lt;testcase "/>
                        </linecontains>
                      </filterchain>
                    </concat>
                  </tokens>
                </resourcecount>
                <resourcecount property="skipped">
                  <tokens>
                    <concat>
                      <fileset refid="reports"/>
                      <filterchain>
                        <linecontains>
                          <contains value="&lt;skipped"/>
                        </linecontains>
                      </filterchain>
                    </concat>
                  </tokens>
                </resourcecount>
                <fail message="No test ran inside Felix.">
                  <condition>
                    <equals arg1="${inside}" arg2="0"/>
                  </condition>
                </fail>
                <echo level="info" message="Tests run in all: ${all}, of which ${inside} as a bundle inside Felix. Skipped: ${skipped}."/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

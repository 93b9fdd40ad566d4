<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>cnf</artifactId><version>3.0.0</version><relativePath>../cnf</relativePath></parent>
  <artifactId>pcarp.run</artifactId>
  <description>The launcher, and the package that holds all bundles</description>

  <dependencies>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.12</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.command</artifactId><version>1.1.2</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.testkit</artifactId><scope>provided</scope></dependency>

    <!-- The library brings every other bundle. -->
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.library</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.shell</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.workbench</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-export-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>export</goal>
            </goals>
            <configuration>
              <bndruns>
                <bndrun>pcarp.bndrun</bndrun>
              </bndruns>
              <resolve>true</resolve>
              <failOnChanges>false</failOnChanges>
              <reportOptional>false</reportOptional>
              <bundlesOnly>true</bundlesOnly>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <!-- target/pcarp is the package, unpacked. ./pcarp and the tests run it from there. -->
          <execution>
            <id>lay-out</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="to" location="${project.build.directory}/pcarp"/>
                <delete file="${to}.built"/>
                <delete dir="${to}"/>
                <move todir="${to}/bundles">
                  <fileset dir="${project.build.directory}/export/pcarp" excludes="pcarp.run-*"/>
                </move>
                <copy todir="${to}/bin">
                  <fileset dir="src/main/bin"/>
                </copy>
                <chmod file="${to}/bin/pcarp" perm="755"/>
                <copy file="${project.build.directory}/${project.build.finalName}.jar" tofile="${to}/lib/pcarp.run.jar"/>
                <copy file="${org.apache.felix:org.apache.felix.framework:jar}" tofile="${to}/lib/org.apache.felix.framework.jar"/>
                <copy file="${pcarp:pcarp.api:jar}" tofile="${to}/sdk/pcarp.api.jar"/>
                <copy file="${pcarp:pcarp.testkit:jar}" tofile="${to}/sdk/pcarp.testkit.jar"/>
                <copy file="${pcarp:pcarp.toolkit:jar}" tofile="${to}/sdk/pcarp.toolkit.jar"/>
                <delete dir="${project.build.directory}/export"/>
                <!-- A trial run leaves its classes in an archive, from which Java starts sooner. -->
                <property name="trial" value="solve ../../examples/valley.json search --iterations 1000 --out pcarp.trial.json; solve ../../examples/valley.csv search --iterations 1000 --vehicles 1 --range 8h --speed 30 --out pcarp.trial.html; check pcarp.trial.json"/>
                <exec executable="${to}/bin/pcarp" dir="${project.build.directory}" osfamily="unix" output="${to}.trial.log" inputstring="${trial}" failifexecutionfails="false">
                  <env key="PCARP_HOME" path="${to}.trial"/>
                  <env key="PCARP_JAVA_OPTS" value="${short.lived} -XX:ArchiveClassesAtExit=pcarp/lib/pcarp.jsa"/>
                </exec>
                <touch file="${to}.built"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The zip, which ./pcarp has no use for. -->
    <profile>
      <id>zip</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>zip</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <property name="top" value="pcarp-${project.version}"/>
                    <property name="made" location="${project.build.directory}/zip"/>
                    <property name="time" value="${project.build.outputTimestamp}"/>
                    <delete dir="${made}"/>
                    <delete file="${project.build.directory}/${top}.zip"/>
                    <zip destfile="${made}/sdk/pcarp.api-sources.jar" basedir="../pcarp.api/src/main/java" modificationtime="${time}"/>
                    <zip destfile="${made}/sdk/pcarp.testkit-sources.jar" basedir="../pcarp.testkit/src/main/java" modificationtime="${time}"/>
                    <zip destfile="${made}/sdk/pcarp.toolkit-sources.jar" basedir="../pcarp.toolkit/src/main/java" modificationtime="${time}"/>
                    <loadresource property="platform">
                      <zipentry zipfile="${pcarp:pcarp.solver.ortools:jar}" name="pcarp/solver/ortools/native.txt"/>
                      <filterchain>
                        <replaceregex pattern="^ortools-[0-9.]+-" replace=""/>
                      </filterchain>
                    </loadresource>
                    <copy file="src/package/NOTICES.md" todir="${made}" encoding="UTF-8">
                      <filterset>
                        <filter token="platform" value="${platform}"/>
                      </filterset>
                    </copy>
                    <!-- Nearly all of it is jars, which are compressed already. -->
                    <zip destfile="${project.build.directory}/${top}.zip" level="0" modificationtime="${time}">
                      <zipfileset prefix="${top}" dir="${project.build.directory}/pcarp" includes="bin/pcarp" filemode="755"/>
                      <!-- The class archive fits only the Java and the folder that it was made with. -->
                      <zipfileset prefix="${top}" dir="${project.build.directory}/pcarp" excludes="bin/pcarp,lib/*.jsa"/>
                      <zipfileset prefix="${top}" dir="${made}"/>
                      <zipfileset prefix="${top}" dir="src/package" includes="licences/**"/>
                      <zipfileset prefix="${top}" dir=".." includes="README.md,CHANGELOG.md,LICENSE*,docs/**,examples/**" excludes="**/target/**"/>
                    </zip>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

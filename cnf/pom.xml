<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>pcarp-root</artifactId><version>3.0.0</version></parent>
  <artifactId>cnf</artifactId>
  <packaging>pom</packaging>
  <description>The build that all modules share: versions, plug-ins and lint rules</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <surefire.failIfNoSpecifiedTests>false</surefire.failIfNoSpecifiedTests>
    <!--
      Options for a Java that ends within seconds. The optimising compiler would not pay for its time,
      nor the quick one on code that is only warm, and a small young generation touches few pages.
    -->
    <short.lived>-XX:TieredStopAtLevel=1 -XX:Tier3InvocationThreshold=2000 -XX:Tier3MinInvocationThreshold=1000 -XX:Tier3CompileThreshold=15000 -Xmn32m</short.lived>
    <argLine>${short.lived} -XX:+UseSerialGC -XX:-UsePerfData</argLine>
    <bnd.version>7.2.1</bnd.version>
    <ortools.version>9.15.6755</ortools.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.api</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.arguments</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.construction</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.files</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.formulation</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.geo</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.graph</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.notation</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.page</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.solver</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.submip</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.text</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.lib.threads</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.engine</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.bench</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.bench.api</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.testkit</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>pcarp</groupId><artifactId>pcarp.toolkit</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.4</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version></dependency>

      <!-- Framework and shell -->
      <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><version>8.0.0</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId><version>7.0.5</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.runtime</artifactId><version>1.1.6</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.jline</artifactId><version>1.1.8</version></dependency>
      <!-- With a later JLine, Gogo falls back to a dumb terminal. -->
      <dependency><groupId>org.jline</groupId><artifactId>jline</artifactId><version>3.21.0</version></dependency>
      <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>

      <!-- Solvers -->
      <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-java</artifactId><version>${ortools.version}</version></dependency>
      <dependency><groupId>com.google.protobuf</groupId><artifactId>protobuf-java</artifactId><version>4.33.2</version></dependency>
      <dependency><groupId>org.openstreetmap.pbf</groupId><artifactId>osmpbf</artifactId><version>1.6.1</version></dependency>
      <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><version>5.14.0</version></dependency>
      <dependency><groupId>com.gurobi</groupId><artifactId>gurobi</artifactId><version>12.0.3</version></dependency>

      <!-- Graphs -->
      <dependency><groupId>org.jgrapht</groupId><artifactId>jgrapht-core</artifactId><version>1.5.3</version></dependency>

      <!-- Files -->
      <dependency><groupId>com.fasterxml.jackson</groupId><artifactId>jackson-bom</artifactId><version>2.23.0</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
      <dependency><groupId>com.fasterxml.woodstox</groupId><artifactId>woodstox-core</artifactId><version>7.1.1</version></dependency>
      <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version></dependency>
      <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.20.2</version></dependency>
      <dependency>
        <groupId>net.sf.biweekly</groupId><artifactId>biweekly</artifactId><version>0.6.8</version>
        <!-- Only for jCal, which is not written. -->
        <exclusions><exclusion><groupId>com.fasterxml.jackson.core</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
      <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId><version>4.53.0</version></dependency>
      <!-- The linter of scripts. Later versions need Java 21. -->
      <dependency><groupId>com.google.javascript</groupId><artifactId>closure-compiler</artifactId><version>v20240317</version></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId><version>8.1.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <!-- Java would otherwise generate code for each + of strings, at every start. -->
            <compilerArgument>-XDstringConcat=inline</compilerArgument>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!--
        Every build compiles afresh. The linters run inside the compiler, and would skip what a quick
        build has left up to date; and bnd would pack the classes of sources that have gone.
      -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution>
            <id>forget-classes</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.directory}</directory>
                  <includes>
                    <include>classes/**</include>
                    <include>test-classes/**</include>
                    <include>generated-sources/**</include>
                    <include>*-reports/**</include>
                  </includes>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>bundle</id>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
            <addMavenDescriptor>false</addMavenDescriptor>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <pcarp.cache>${maven.multiModuleProjectDirectory}/run/tests/target/home/cache</pcarp.cache>
            <short.lived>${short.lived}</short.lived>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- What ./pcarp builds: the product alone, unchecked. -->
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
        <skipTests>true</skipTests>
      </properties>
    </profile>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerId>linting</compilerId>
              <failOnWarning>true</failOnWarning>
              <compilerArgs>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xlint:all,-processing,-classfile,-serial,-path,-try</arg>
                <arg>-XepDisableWarningsInGeneratedCode</arg>
                <arg>-XepExcludedPaths:.*/generated-sources/.*</arg>
                <!-- Arrays in records are private working data here, never compared. -->
                <arg>-Xep:ArrayRecordComponent:OFF</arg>
                <arg>-Xep:NullAway:ERROR</arg>
                <arg>-XepOpt:NullAway:AnnotatedPackages=pcarp</arg>
              </compilerArgs>
            </configuration>
            <dependencies>
              <dependency><groupId>pcarp</groupId><artifactId>lint</artifactId><version>${project.version}</version></dependency>
            </dependencies>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <googleJavaFormat>
                  <version>1.28.0</version>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>pcarp</groupId><artifactId>cnf</artifactId><version>3.0.0</version><relativePath>../cnf</relativePath></parent>
  <artifactId>pcarp.library</artifactId>
  <description>The planner for any Java program: all plug-ins, wired without OSGi</description>

  <dependencies>
    <!-- The bundles of the product, but for the shell and the workbench. They bring the libraries that they use. -->
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.bench</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.bound.parity</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.bound.timing</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.bound.window</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.engine</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.export</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.io</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.model.shifts</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.model2014</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.model2016</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.model2016flow</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.report</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.solver.cpsat</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.solver.gurobi</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.solver.gurobi.lib</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.solver.highs</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.solver.ortools</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.solver.scip</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.auto</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.backward</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.classic</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.construct</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.enhanced</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.fit</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.fixoptimize</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.forward</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.mip</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.nodeadjacency</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.nodedepth</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.overlapping</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.overlapping2</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.rins</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.search</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>pcarp</groupId><artifactId>pcarp.strategy.shiftsearch</artifactId><version>${project.version}</version></dependency>

    <dependency><groupId>pcarp</groupId><artifactId>pcarp.testkit</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>

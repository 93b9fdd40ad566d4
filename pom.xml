<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>pcarp</groupId>
  <artifactId>pcarp-root</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>Plans the cyclic inspection of a rail network</description>

  <modules>
    <module>cnf</module>
    <module>pcarp.api</module>
    <module>pcarp.testkit</module>
    <module>pcarp.support</module>

    <!-- Models -->
    <module>pcarp.model2014</module>
    <module>pcarp.model2016</module>
    <module>pcarp.model2016flow</module>

    <!-- Decompositions, drivers and strategies on a MIP -->
    <module>pcarp.strategy.forward</module>
    <module>pcarp.strategy.backward</module>
    <module>pcarp.strategy.overlapping</module>
    <module>pcarp.strategy.overlapping2</module>
    <module>pcarp.strategy.nodeadjacency</module>
    <module>pcarp.strategy.nodedepth</module>
    <module>pcarp.strategy.classic</module>
    <module>pcarp.strategy.enhanced</module>
    <module>pcarp.strategy.fixoptimize</module>
    <module>pcarp.strategy.mip</module>
    <module>pcarp.strategy.rins</module>

    <!-- Strategies on the routes -->
    <module>pcarp.strategy.construct</module>
    <module>pcarp.strategy.fit</module>
    <module>pcarp.strategy.search</module>
    <module>pcarp.strategy.auto</module>

    <!-- Lower bounds -->
    <module>pcarp.bound.parity</module>
    <module>pcarp.bound.timing</module>

    <!-- OR-Tools and HiGHS -->
    <module>pcarp.solver.ortools</module>
    <module>pcarp.solver.highs</module>

    <!-- Other solvers, and export -->
    <module>pcarp.solver.scip</module>
    <module>pcarp.solver.cpsat</module>
    <module>pcarp.solver.gurobi.lib</module>
    <module>pcarp.solver.gurobi</module>
    <module>pcarp.export</module>

    <!-- Files and reports -->
    <module>pcarp.io</module>
    <module>pcarp.report</module>

    <!-- Campaigns -->
    <module>pcarp.bench</module>

    <!-- The product -->
    <module>pcarp.engine</module>
    <module>pcarp.shell</module>
    <module>run</module>
    <module>run/tests</module>
    <module>run/benchmarks</module>
    <module>run/felix</module>
  </modules>

  <build>
    <plugins>
      <!-- bnd lets a module inherit the bnd.bnd of each parent that names this plug-in. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
      </plugin>
    </plugins>
  </build>
</project>

package com.gurobi.gurobi;

/** Stands in for a model with no rows, whose only solution is all zeros. */
public class GRBModel {
  private final GRBEnv environment;

  public GRBModel(GRBEnv environment) {
    this.environment = environment;
  }

  public GRBEnv getEnv() {
    return environment;
  }

  public GRBVar[] addVars(
      double[] lower, double[] upper, double[] costs, char[] types, String[] names) {
    return new GRBVar[lower.length];
  }

  public void update() {}

  public void set(GRB.IntParam parameter, int value) {}

  public void set(GRB.DoubleParam parameter, double value) {}

  public void setCallback(GRBCallback callback) {}

  public void optimize() {
    environment.server().optimize(environment);
  }

  public void terminate() {}

  public void dispose() {}

  public int get(GRB.IntAttr attribute) {
    return switch (attribute) {
      case Status -> environment.cutoff ? GRB.Status.INFEASIBLE : environment.server().status();
      case SolCount -> environment.server().solutions();
      default -> 1;
    };
  }

  public double get(GRB.DoubleAttr attribute) {
    return 0;
  }

  public double[] get(GRB.DoubleAttr attribute, GRBVar[] variables) {
    return new double[variables.length];
  }
}

package com.gurobi.gurobi;

import pcarp.solver.gurobi.LicenceServer;

/** Stands in for Gurobi's environment. It is compiled by the tests, and does as they say. */
public class GRBEnv {
  private final LicenceServer server = LicenceServer.current();
  private boolean started;

  /** Whether the cutoff of a gurobi.env holds. */
  boolean cutoff = server.hasParameterFile();

  public GRBEnv(boolean empty) {}

  public void set(GRB.IntParam parameter, int value) {}

  public void resetParams() {
    cutoff = false;
  }

  public void start() throws GRBException {
    started = server.checkOut();
    if (!started) {
      throw new GRBException("Too many sessions", GRB.Error.NO_LICENSE);
    }
  }

  public void dispose() {
    if (started) {
      server.checkIn();
    }
  }

  LicenceServer server() {
    return server;
  }
}

package pcarp.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import pcarp.api.Route;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Model;
import pcarp.api.plugin.Formulation;

/** A formulation's model, whose failures are put down to the formulation. */
final class GuardedModel implements Model {
  private final Workspace job;
  private final Deployed<Formulation> owner;
  private final Model model;
  private final Mip mip;

  GuardedModel(Workspace job, Deployed<Formulation> owner, Model model) {
    this.job = job;
    this.owner = owner;
    this.model = model;
    mip = requireNonNull(model.mip());
  }

  @Override
  public Mip mip() {
    return mip;
  }

  @Override
  public List<Route> routes(double[] values) {
    return job.visit(owner, plugin -> model.routes(values));
  }

  @Override
  public double[] values(List<Route> routes) {
    return job.visit(owner, plugin -> model.values(routes));
  }
}

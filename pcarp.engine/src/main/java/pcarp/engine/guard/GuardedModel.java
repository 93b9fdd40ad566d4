package pcarp.engine.guard;

import java.util.List;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Route;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Model;
import pcarp.api.plugin.Formulation;
import pcarp.engine.registry.Deployed;

/** A formulation's model, whose failures are put down to the formulation. */
public record GuardedModel(PluginCalls calls, Deployed<Formulation> owner, Model model, Mip mip)
    implements Model {
  public static Model build(
      PluginCalls calls, Deployed<Formulation> owner, Instance instance, Options options) {
    Model model = calls.call(owner, plugin -> plugin.build(instance, options));
    return new GuardedModel(calls, owner, model, calls.call(owner, plugin -> model.mip()));
  }

  @Override
  public List<Route> routes(double[] values) {
    return calls.call(owner, plugin -> model.routes(values));
  }

  @Override
  public double[] values(List<Route> routes) {
    return calls.call(owner, plugin -> model.values(routes));
  }
}

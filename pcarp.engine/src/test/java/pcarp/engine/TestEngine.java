package pcarp.engine;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.api.mip.Capability;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Model;
import pcarp.api.mip.Session;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.api.planner.Planner;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.LowerBound;
import pcarp.api.plugin.Plugin;
import pcarp.api.plugin.Solver;
import pcarp.api.plugin.Strategy;
import pcarp.engine.registry.Deployed;
import pcarp.engine.registry.Registry;

/** A planner on plug-ins that a test makes up. Each is in the bundle {@code test.NAME}. */
final class TestEngine {
  /** One loop, due every 2 of 4 days: a plan costs 2 at best. */
  static final Instance LOOP =
      Instance.named("loop")
          .days(4)
          .vehicles(1)
          .edge(Edge.of("1", "A", "A", 1).withPeriod(2))
          .build();

  static final List<Route> POOR = List.of(Route.of(0, 0, 0, 0, 0));
  static final List<Route> BEST = List.of(Route.of(0, 0, Route.REST, 0, Route.REST));
  static final List<Route> WRONG = List.of(Route.of(0, 0));

  final Registry registry = new Registry();
  final Planner planner = new RegistryPlanner(registry);
  final List<String> warnings = new CopyOnWriteArrayList<>();
  private long serial;

  /** Returns the plug-in's serial, by which the registry removes it. */
  <T extends Plugin> long add(Class<T> kind, String name, int preference, T plugin) {
    registry.add(
        new Deployed.Label(name, "", preference, "test." + name, ++serial),
        List.of(kind.getName()),
        () -> plugin);
    return serial;
  }

  long strategy(String name, Strategy strategy) {
    return add(Strategy.class, name, 0, strategy);
  }

  void bound(String name, double value) {
    add(LowerBound.class, name, 0, (instance, closing) -> value);
  }

  Job start(String strategy, Options options) {
    return planner.start(LOOP, options.withStrategy(strategy), warnings::add);
  }

  Outcome solve(String strategy) {
    return solve(strategy, Options.defaults().withTimeLimit(Duration.ofDays(1)));
  }

  Outcome solve(String strategy, Options options) {
    return start(strategy, options).await();
  }

  static void idleUntil(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  static Formulation model(Closing closing, Rule... rules) {
    return model(closing, false, rules);
  }

  static Formulation publishedModel(Closing closing, Rule... rules) {
    return model(closing, true, rules);
  }

  private static Formulation model(Closing closing, boolean published, Rule... rules) {
    return new Formulation() {
      @Override
      public boolean isPublished() {
        return published;
      }

      @Override
      public Closing closing() {
        return closing;
      }

      @Override
      public Set<Rule> rules() {
        return Set.of(rules);
      }

      @Override
      public Model build(Instance instance, Options options) {
        throw new IllegalStateException("no equations");
      }
    };
  }

  static Solver solver(Session session, Capability... capabilities) {
    return new Solver() {
      @Override
      public Set<Capability> capabilities() {
        return Set.of(capabilities);
      }

      @Override
      public Session open(Mip mip, Options options) {
        return session;
      }
    };
  }
}

package pcarp.tests.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.StageResult;
import pcarp.api.Status;
import pcarp.api.io.InstanceCatalog;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.io.InstanceWriter;
import pcarp.api.io.ModelWriter;
import pcarp.api.io.PlanReader;
import pcarp.api.io.PlanWriter;
import pcarp.api.mip.Capability;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Model;
import pcarp.api.mip.Session;
import pcarp.api.planner.Listing;
import pcarp.api.planner.Planner;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Driver;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.LowerBound;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Solver;
import pcarp.api.plugin.Strategy;

/**
 * One component of each kind. {@link ReleasedBundle} compiles this file against the API of release
 * 1, so it can use nothing newer. A component that is handed an instance prints the fact.
 */
public final class ReleaseOnePlugins {
  /** The best plan of the ring. */
  private static final List<Route> ROUND_THE_RING = List.of(Route.of(0, 0, 1), Route.of(2, 2, 3));

  private ReleaseOnePlugins() {}

  private static void handed(String kind, Instance instance) {
    System.out.println("The old " + kind + " was handed " + instance.name());
  }

  private static InstanceBuilder ring(String name) {
    return Instance.named(name)
        .days(2)
        .vehicles(2)
        .edge(Edge.of("1", "A", "B", 4).withPeriod(2))
        .edge(Edge.of("2", "B", "C", 3).withPeriod(2))
        .edge(Edge.of("3", "C", "D", 5).withPeriod(2))
        .edge(Edge.of("4", "D", "A", 1).withPeriod(2));
  }

  private static void solveTheModel(Run run) {
    Mip mip = run.model().mip();
    try (Session session = run.solver().open(mip, run.options())) {
      run.offer(run.model().routes(session.solve(MipTask.over(mip.domain())).values()));
    }
  }

  @Component
  @Named("old")
  public static final class OldStrategy implements Strategy {
    @Override
    public void solve(Run run) {
      handed("strategy", run.instance());
      new Wrapper(run).offer(ROUND_THE_RING);
    }
  }

  @Component
  @Named("oldmip")
  public static final class OldStrategyOnAModel implements Strategy {
    @Override
    public boolean solvesModel() {
      return true;
    }

    @Override
    public void solve(Run run) {
      handed("strategy on a model", run.instance());
      solveTheModel(new Wrapper(run));
    }
  }

  @Component
  @Named("olddriver")
  public static final class OldDriver implements Driver {
    @Override
    public void solve(Run run, List<Schedule> schedules) {
      handed("driver", run.instance());
      solveTheModel(run);
    }
  }

  @Component
  @Named("olddays")
  public static final class OldDecomposition implements Decomposition {
    @Override
    public List<Schedule> schedules(Instance instance) {
      handed("decomposition", instance);
      return List.of(Schedule.byDay(instance.days()));
    }
  }

  @Component
  @Named("old")
  public static final class OldFormulation implements Formulation {
    private final Planner planner;

    @Activate
    public OldFormulation(@Reference Planner planner) {
      this.planner = planner;
    }

    @Override
    public Closing closing() {
      return Closing.FLEET;
    }

    @Override
    public Model build(Instance instance, Options options) {
      handed("model", instance);
      return planner.model(instance, options.withModel("2016-flow"));
    }
  }

  @Component
  @Named(value = "old", preference = -100)
  public static final class OldSolver implements Solver {
    private final Solver highs;

    @Activate
    public OldSolver(@Reference(target = "(pcarp.named=highs)") Solver highs) {
      this.highs = highs;
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.CONTINUOUS);
    }

    @Override
    public Session open(Mip mip, Options options) {
      System.out.println("The old solver opened a MIP");
      return highs.open(mip, options);
    }
  }

  /** Counts vehicle-days, and so would deny that a good plan in shifts exists. */
  @Component
  @Named("old")
  public static final class OldBound implements LowerBound {
    @Override
    public double quick(Instance instance, Closing closing) {
      handed("bound", instance);
      int needed = 0;
      for (int edge = 0; edge < instance.edges().size(); edge++) {
        needed += instance.mustCross(edge) ? 1 : 0;
      }
      return needed > instance.vehicles() * instance.days() ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public void tighten(Run run) {
      handed("bound", run.instance());
    }
  }

  @Component
  @Named("old")
  public static final class OldCatalog implements InstanceCatalog {
    @Override
    public List<Listing> instances() {
      return List.of(new Listing("oldring", "four edges in a ring", Optional.empty()));
    }

    @Override
    public Optional<InstanceBuilder> find(
        String name, InstanceOptions options, Consumer<String> notices) {
      return name.equals("oldring") ? Optional.of(ring(name)) : Optional.empty();
    }
  }

  /** A file of this format holds the name of a ring. */
  @Component
  @Named("ring")
  public static final class OldInstanceReader implements InstanceReader {
    @Override
    public InstanceBuilder read(Path file, InstanceOptions options, Consumer<String> notices)
        throws IOException {
      return ring(Files.readString(file));
    }
  }

  @Component
  @Named("ring")
  public static final class OldInstanceWriter implements InstanceWriter {
    @Override
    public void write(Instance instance, OutputStream out) throws IOException {
      handed("instance writer", instance);
      out.write(instance.name().getBytes(UTF_8));
    }
  }

  @Component
  @Named("rota")
  public static final class OldPlanReader implements PlanReader {
    @Override
    public Plan read(Path file, Consumer<String> misstatements) throws IOException {
      return Plan.of(ring(Files.readString(file)).build(), Closing.FLEET, ROUND_THE_RING);
    }
  }

  @Component
  @Named("rota")
  public static final class OldPlanWriter implements PlanWriter {
    @Override
    public void write(Plan plan, OutputStream out) throws IOException {
      handed("plan writer", plan.instance());
      out.write(plan.instance().name().getBytes(UTF_8));
    }
  }

  @Component
  @Named("size")
  public static final class OldModelWriter implements ModelWriter {
    @Override
    public void write(String title, Mip mip, OutputStream out) throws IOException {
      out.write((mip.rows() + " rows").getBytes(UTF_8));
    }
  }

  /** Implements a provider type, for which bnd narrows the bundle's import to [1.0,1.1). */
  private record Wrapper(Run run) implements Run {
    @Override
    public Instance instance() {
      return run.instance();
    }

    @Override
    public Closing closing() {
      return run.closing();
    }

    @Override
    public Options options() {
      return run.options();
    }

    @Override
    public Optional<Duration> remaining() {
      return run.remaining();
    }

    @Override
    public boolean stopRequested() {
      return run.stopRequested();
    }

    @Override
    public Optional<Plan> best() {
      return run.best();
    }

    @Override
    public double bound() {
      return run.bound();
    }

    @Override
    public boolean offer(List<Route> routes) {
      return run.offer(routes);
    }

    @Override
    public boolean offerAs(String foundBy, List<Route> routes) {
      return run.offerAs(foundBy, routes);
    }

    @Override
    public void proveBound(double bound) {
      run.proveBound(bound);
    }

    @Override
    public void giveUp(Status status, String reason) {
      run.giveUp(status, reason);
    }

    @Override
    public void progress(String activity) {
      run.progress(activity);
    }

    @Override
    public void record(StageResult stage) {
      run.record(stage);
    }

    @Override
    public void warn(String message) {
      run.warn(message);
    }

    @Override
    public Model model() {
      return run.model();
    }

    @Override
    public Solver solver() {
      return run.solver();
    }

    @Override
    public Optional<Solver> solver(String name) {
      return run.solver(name);
    }

    @Override
    public boolean canDelegate(Options step) {
      return run.canDelegate(step);
    }

    @Override
    public void delegate(Options step) {
      run.delegate(step);
    }

    @Override
    public void tightenBound(Options step) {
      run.tightenBound(step);
    }
  }
}

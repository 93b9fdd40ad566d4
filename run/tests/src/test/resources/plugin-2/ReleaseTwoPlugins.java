package pcarp.tests.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Check;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.analysis.Cycles;
import pcarp.api.analysis.Diagnostics;
import pcarp.api.analysis.FleetSizing;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.analysis.Replanning;
import pcarp.api.io.Documents;
import pcarp.api.io.InspectionReader;
import pcarp.api.io.PlanWriter;
import pcarp.api.planner.Planner;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Strategy;

/** Plug-ins that use the names which the manual of release 2 shows. Only its API compiles them. */
public final class ReleaseTwoPlugins {
  private static final Set<Feature> FEATURES =
      Set.of(
          Feature.SHIFTS,
          Feature.NAMED_FLEET,
          Feature.DAYS_OFF,
          Feature.HOME,
          Feature.RESTRICTED_TRACK,
          Feature.ONE_WAY,
          Feature.MIN_GAP,
          Feature.OPEN_HORIZON,
          Feature.BASELINE);

  /** Offers its own copy of a constructed plan. */
  @Component
  @Named("copy")
  public static final class Copying implements Strategy {
    @Override
    public Set<Feature> features() {
      return FEATURES;
    }

    @Override
    public Set<Feature> requiredFeatures() {
      return Set.of(Feature.SHIFTS);
    }

    @Override
    public void solve(Run run) {
      run.delegate(run.options().withStrategy("construct"));
      List<Route> routes = new ArrayList<>();
      for (Route route : run.best().orElseThrow().routes()) {
        List<Shift> shifts = new ArrayList<>();
        for (int day = 0; day < run.instance().days(); day++) {
          Shift shift = route.shift(day);
          Shift.Builder copy = Shift.builder();
          for (int crossing = 0; crossing < shift.crossings(); crossing++) {
            copy.cross(shift.edge(crossing), shift.inspects(crossing));
          }
          shifts.add(copy.build());
        }
        routes.add(Route.ofShifts(route.start(), shifts));
      }
      run.offer(routes);
      run.warn("Copied " + routes.size() + " routes.");
    }
  }

  @Component
  @Named("days")
  public static final class Days implements Decomposition {
    @Override
    public Set<Feature> features() {
      return FEATURES;
    }

    @Override
    public List<Schedule> schedules(Instance instance) {
      return List.of(Schedule.byDay(instance.days()));
    }
  }

  /** Writes what the API and its services say of a plan, a fact on each line. */
  @Component
  @Named("facts")
  public static final class Facts implements PlanWriter {
    @Reference Planner planner;
    @Reference Documents documents;
    @Reference Diagnostics diagnostics;
    @Reference FleetSizing sizing;
    @Reference Replanning replanning;
    @Reference Cycles cycles;
    @Reference InspectionReader records;

    @Override
    public Set<Feature> features() {
      return FEATURES;
    }

    @Override
    public void write(Plan plan, OutputStream out) throws IOException {
      Instance instance = plan.instance();
      Check check = plan.check();
      List<Object> facts = new ArrayList<>();
      facts.add(List.of(instance.inShifts(), instance.isOpen(), instance.stabling()));
      facts.add(List.of(instance.shiftCost(), instance.changeCost(), instance.baseline().size()));
      facts.add(List.of(check.violations(), check.shifts(), check.shiftCosts()));
      facts.add(List.of(check.changedShifts(), check.changeCosts(), plan.objective()));
      for (int index = 0; index < instance.fleet().size(); index++) {
        Vehicle vehicle = instance.fleet().get(index);
        Shift first = plan.routes().get(index).shift(0);
        facts.add(List.of(vehicle.name(), instance.range(index), vehicle.start(), vehicle.end()));
        facts.add(vehicle.home().map(home -> home.station() + " " + home.every()));
        facts.add(List.of(instance.isOff(index, 5), instance.isChanged(index, 0, first)));
      }
      for (int index = 0; index < instance.edges().size(); index++) {
        Edge edge = instance.edges().get(index);
        facts.add(
            List.of(
                edge.period(),
                edge.isOneWay(),
                edge.minGap(),
                edge.last(),
                edge.next(),
                instance.time(index),
                instance.transit(index),
                instance.mayCross(0, index)));
      }
      facts.add(planner.closing(instance, Options.defaults()));
      facts.add(documents.instances().get(0).name());
      facts.add(diagnostics.of(instance, plan.closing()).stream().anyMatch(each -> each.fatal()));
      if (!instance.isOpen()) {
        facts.add(cycles.nth(plan, 2).objective());
        ReplanOptions fortnight = ReplanOptions.today("8").withDays(14);
        facts.add(replanning.instance(plan, fortnight, notice -> {}).days());
      }
      for (Object fact : facts) {
        out.write((fact + "\n").getBytes(UTF_8));
      }
    }
  }
}

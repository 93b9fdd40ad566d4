package example.shifts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import pcarp.api.*;
import pcarp.api.plugin.*;
import pcarp.toolkit.*;

/** The first vehicle always goes on to the nearest task that is due. The others rest. */
@Component
@Named(value = "nearest", description = "on to the nearest task that is due")
public final class NearestDue implements Strategy {
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SHIFTS, Feature.TURNS);
  }

  @Override
  public Set<Feature> requiredFeatures() {
    return Set.of(Feature.SHIFTS);
  }

  @Override
  public void solve(Run run) {
    Instance instance = run.instance();
    TaskGraph graph = TaskGraph.of(instance);
    Paths paths = new PathIndex(graph, () -> {}).newPaths();
    Neighbours near = new Neighbours(graph, () -> {});
    int base = near.stabling()[0];
    int[] dueOn = new int[graph.tasks()];
    List<Shift> shifts = new ArrayList<>();
    for (int day = 0, morning = base; day < instance.days() && !run.stopRequested(); day++) {
      boolean last = day == instance.days() - 1;
      IntFunction<Segment> night = place -> Segment.at(last ? base : near.nearStabling(place)[0]);
      int[] visits = fill(graph, paths.cheapest(0, day), morning, night, dueOn, day);
      int lastPlace = visits.length == 0 ? morning : graph.exit(visits[visits.length - 1]);
      int evening = night.apply(lastPlace).to();
      shifts.add(paths.shift(0, day, morning, visits, evening));
      morning = evening;
    }
    int station = graph.track().station(base);
    Route resting = Route.ofShifts(station, Collections.nCopies(instance.days(), Shift.REST));
    List<Route> routes = new ArrayList<>(Collections.nCopies(instance.vehicles(), resting));
    routes.set(0, Route.ofShifts(station, shifts));
    if (Check.of(instance, run.closing(), routes).isValid()) {
      run.offer(routes);
    } else if (!run.stopRequested()) {
      run.giveUp(Status.INFEASIBLE, "The nearest task first leaves a rule broken. Try auto.");
    }
  }

  /** One day's visits. After each there is still time to reach a station for the night. */
  private static int[] fill(
      TaskGraph graph,
      Distances ways,
      int morning,
      IntFunction<Segment> night,
      int[] dueOn,
      int day) {
    IntStream.Builder visits = IntStream.builder();
    for (Segment done = Segment.at(morning); ; ) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int visit : graph.permittedVisits()) {
        double transit = ways.cost(done.to(), graph.entry(visit));
        if (dueOn[Visits.task(visit)] <= day && transit < least) {
          Segment whole = ways.join(done, graph.segment(visit), night.apply(graph.exit(visit)));
          if (graph.instance().fitsRange(whole.time())) {
            best = visit;
            least = transit;
          }
        }
      }
      if (best < 0) {
        return visits.build().toArray();
      }
      visits.add(best);
      done = ways.join(done, graph.segment(best));
      dueOn[Visits.task(best)] = day + Math.max(1, graph.period(Visits.task(best)) * 3 / 4);
    }
  }
}

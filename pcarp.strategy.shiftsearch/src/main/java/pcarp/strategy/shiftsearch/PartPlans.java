package pcarp.strategy.shiftsearch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Closing;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.strategy.shiftsearch.anneal.Incumbent;
import pcarp.strategy.shiftsearch.problem.Part;
import pcarp.strategy.shiftsearch.state.Score;

/**
 * The best plan of each {@link Part}. Together they are offered to the job, and a part that another
 * step of the job has planned better is taken over from there.
 */
final class PartPlans {
  private final Incumbent whole;
  private final List<Part> parts;
  private final @Nullable Plan[] best;

  /** The job's routes that each part has last been compared with. */
  private final List<List<Route>> seen;

  PartPlans(Incumbent whole, List<Part> parts) {
    this.whole = whole;
    this.parts = parts;
    best = new Plan[parts.size()];
    seen = new ArrayList<>(Collections.nCopies(parts.size(), List.of()));
  }

  Incumbent incumbent(int part) {
    if (parts.size() == 1) {
      return whole;
    }
    return new Incumbent() {
      @Override
      public Optional<Plan> best() {
        return PartPlans.this.best(part);
      }

      @Override
      public double bound() {
        return 0;
      }

      @Override
      public void offer(List<Route> routes, Optional<String> credit) {
        keepIfBetter(part, check(part, routes));
        offerAll(credit);
      }
    };
  }

  private synchronized Optional<Plan> best(int part) {
    Optional<List<Route>> routes =
        whole.best().map(plan -> parts.get(part).routesIn(plan.routes()));
    if (routes.isPresent() && !isSame(routes.get(), seen.get(part))) {
      seen.set(part, routes.get());
      Plan own = best[part];
      if (own == null || !isSame(routes.get(), own.routes())) {
        Plan theirs = check(part, routes.get());
        // It may have given the start stations to other vehicles.
        if (theirs.check().isValid()) {
          keepIfBetter(part, theirs);
        }
      }
    }
    return Optional.ofNullable(best[part]);
  }

  /** By identity, since this is asked every few steps. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(List<Route> one, List<Route> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(i -> one.get(i) == other.get(i));
  }

  private Plan check(int part, List<Route> routes) {
    return Plan.of(parts.get(part).instance(), Closing.VEHICLE, routes);
  }

  private synchronized void keepIfBetter(int part, Plan plan) {
    Plan own = best[part];
    if (own == null || Score.of(plan).beats(Score.of(own))) {
      best[part] = plan;
    }
  }

  /** Offers the parts' plans as one, if each has one. */
  private void offerAll(Optional<String> credit) {
    SortedMap<Integer, Route> routes = new TreeMap<>();
    for (int part = 0; part < parts.size(); part++) {
      Optional<Plan> plan = best(part);
      if (plan.isEmpty()) {
        return;
      }
      List<Integer> vehicles = parts.get(part).vehicles();
      for (int i = 0; i < vehicles.size(); i++) {
        routes.put(vehicles.get(i), plan.get().routes().get(i));
      }
    }
    whole.offer(List.copyOf(routes.values()), credit);
  }
}

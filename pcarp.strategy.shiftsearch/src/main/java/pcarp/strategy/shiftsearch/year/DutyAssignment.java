package pcarp.strategy.shiftsearch.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.strategy.shiftsearch.year.DutyChain.Progress;
import pcarp.toolkit.Visits;

/**
 * Gives each duty a vehicle, by a beam search through the days. A {@link DutyChain} prices them.
 */
final class DutyAssignment {
  private static final int WIDTH = 60;

  /** The duties up to one have their vehicles. That one has {@code vehicle}, or -1 for none. */
  private record State(@Nullable State parent, List<Progress> fleet, int vehicle, double rank) {}

  private record Step(State from, int vehicle, Progress to, double rank) {}

  private final Solution solution;
  private final List<DutyChain> chains = new ArrayList<>();

  /** Takes what a full shift costs, with its travel. */
  DutyAssignment(Solution solution, double shiftPrice) {
    this.solution = solution;
    for (int vehicle = 0; vehicle < solution.graph().instance().vehicles(); vehicle++) {
      chains.add(new DutyChain(solution, vehicle, shiftPrice));
    }
  }

  /** For duties in order of day, one of some vehicles for each; -1 where none is left. */
  int[] vehicles(List<Duty> duties, BitSet allowed, Runnable checkpoint) {
    List<State> beam =
        List.of(new State(null, chains.stream().map(DutyChain::start).toList(), -1, 0));
    for (Duty duty : duties) {
      checkpoint.run();
      beam = advance(beam, duty, allowed);
    }
    int[] chosen = new int[duties.size()];
    State state = beam.get(0);
    for (int duty = chosen.length - 1; duty >= 0 && state != null; duty--) {
      chosen[duty] = state.vehicle;
      state = state.parent;
    }
    return chosen;
  }

  private List<State> advance(List<State> beam, Duty duty, BitSet allowed) {
    List<Step> steps = new ArrayList<>();
    for (int vehicle : allowed.stream().toArray()) {
      ScheduledDay day = solution.at(vehicle, duty.day());
      if (Arrays.stream(duty.visits()).noneMatch(visit -> day.isClosed(Visits.task(visit)))) {
        DutyChain chain = chains.get(vehicle);
        IdentityHashMap<Progress, List<Progress>> known = new IdentityHashMap<>();
        for (State state : beam) {
          Progress from = state.fleet.get(vehicle);
          for (Progress to : known.computeIfAbsent(from, any -> chain.extend(from, duty))) {
            steps.add(new Step(state, vehicle, to, state.rank + to.rank() - from.rank()));
          }
        }
      }
    }
    return steps.isEmpty()
        ? beam.stream().map(each -> new State(each, each.fleet, -1, each.rank)).toList()
        : best(steps);
  }

  /** Of those in which each vehicle has the same last duty and night at home, only the first. */
  private static List<State> best(List<Step> steps) {
    steps.sort(Comparator.comparingDouble(Step::rank));
    List<State> beam = new ArrayList<>();
    Set<List<Integer>> seen = new HashSet<>();
    for (int i = 0; i < steps.size() && beam.size() < WIDTH; i++) {
      Step step = steps.get(i);
      List<Progress> fleet = new ArrayList<>(step.from.fleet);
      fleet.set(step.vehicle, step.to);
      List<Integer> key = new ArrayList<>();
      for (Progress each : fleet) {
        key.add(each.duty());
        key.add(each.homeNight());
      }
      if (seen.add(key)) {
        beam.add(new State(step.from, fleet, step.vehicle, step.rank));
      }
    }
    return beam;
  }
}

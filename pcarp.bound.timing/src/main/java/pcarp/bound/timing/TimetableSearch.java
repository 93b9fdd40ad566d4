package pcarp.bound.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.lib.construction.Departure;
import pcarp.lib.graph.DayArcs;

/**
 * Decides whether a count vector's passes can be put on days, by backtracking. Vehicles are not
 * told apart: balanced moves that fit in the fleet's days always split into routes. After each
 * move, the {@link WaitingBound} at all nodes together must fit in the days that the passes leave,
 * and the {@link MoveDomains} are narrowed.
 *
 * <p>It branches where the fewest moves are left, and prefers nodes at which it has often failed:
 * F. Boussemart et al., <i>Boosting systematic search by weighting constraints</i> (2004).
 */
final class TimetableSearch {
  private static final int NONE = -1;

  // Guesses at how much of the search is left after a move. They only steer the branching.
  private static final double AFTER_A_REST = 0.5;
  private static final double AFTER_A_NEEDED_PASS = 0.6;
  private static final double PER_PASS_TIED_DOWN = 0.6;

  private final Instance instance;
  private final DayArcs arcs;
  private final PartialTimetable timetable;
  private final MoveDomains domains;
  private final WaitingBound waiting;
  private final PeriodState.Automaton automaton;
  private final AnchorEdge anchorPasses;
  private final SearchSteps budget;
  private final boolean turnable;

  /** For each node, the rests that it is sure to need yet. */
  private final int[] rests;

  /** For each node, how often the search has failed there, over all count vectors. */
  private final double[] failures;

  private final List<Departure> moves = new ArrayList<>();

  /** The fleet's days that no pass and no certain rest has a claim on. */
  private int slack;

  /** The edge that breaks the symmetry, or {@link #NONE}. */
  private int anchor;

  TimetableSearch(Instance instance, SearchSteps budget) {
    this.instance = instance;
    this.budget = budget;
    arcs = new DayArcs(instance);
    timetable = new PartialTimetable(instance);
    domains = new MoveDomains(timetable, arcs);
    waiting = new WaitingBound(timetable, budget);
    automaton = new PeriodState.Automaton(instance);
    anchorPasses = new AnchorEdge(instance.days(), instance.days() * instance.vehicles());
    turnable = !instance.rules().contains(Rule.CLOSED_DAYS);
    rests = new int[timetable.edgesAt.length];
    failures = new double[rests.length];
    Arrays.fill(failures, 1);
  }

  /**
   * The moves of a plan that costs no more than the count vector. Empty proves that no plan has
   * just these counts, unless the budget is spent.
   */
  Optional<List<Departure>> find(CountVector vector) {
    Arrays.setAll(
        timetable.periods,
        edge -> automaton.exactly(edge, vector.passes()[edge], vector.late()[edge]));
    return search(vector.passes());
  }

  /**
   * The moves of a plan with these passes, and with at most so many late days in all, besides those
   * that the numbers of passes force. Empty is a proof, unless the budget is spent.
   */
  Optional<List<Departure>> findSharing(int[] passes, int lateDays) {
    Arrays.setAll(timetable.periods, edge -> automaton.sharing(edge, passes[edge], lateDays));
    return search(passes);
  }

  private Optional<List<Departure>> search(int[] passes) {
    domains.reset();
    slack = instance.vehicles() * instance.days() - Arrays.stream(passes).sum();
    moves.clear();
    boolean found = IntStream.range(0, rests.length).allMatch(this::reserveRests) && begin();
    return found && !budget.isSpent() ? Optional.of(List.copyOf(moves)) : Optional.empty();
  }

  private boolean begin() {
    anchor = NONE;
    for (int edge = 0; turnable && edge < timetable.periods.length; edge++) {
      if (timetable.periods[edge].remaining > 0
          && (anchor == NONE || tightness(edge) > tightness(anchor))) {
        anchor = edge;
      }
    }
    return anchor == NONE ? complete() : attempt(2 * anchor, 0);
  }

  private double tightness(int edge) {
    PeriodState state = timetable.periods[edge];
    return state.spare > 0
        ? 0
        : failuresAtEnds(edge) * state.remaining / Math.max(1, Long.bitCount(state.after(0).due));
  }

  /** Whether the timetable can be completed. Also true once the budget is spent. */
  private boolean complete() {
    if (!budget.step()) {
      return true;
    }
    for (int node = 0; slack == 0 && node < rests.length; node++) {
      domains.remove(arcs.rest(node), rests[node] == 0 ? -1L : 0);
    }
    if (!domains.propagate(failures)) {
      return false;
    }
    boolean anchoring =
        anchor != NONE
            && timetable.periods[anchor].remaining > 0
            && timetable.periods[anchor].spare == 0;
    return anchoring ? placeDuePass(anchor) : branch();
  }

  /** Takes the imbalance or the due pass with the smallest estimated subtree. */
  private boolean branch() {
    double least = Double.POSITIVE_INFINITY;
    int[] choices = {};
    int chosenDay = NONE;
    for (int node = 0; node < rests.length; node++) {
      long excess = timetable.excess[node];
      for (long ends = excess | timetable.deficit[node]; ends != 0; ends &= ends - 1) {
        int morning = Long.numberOfTrailingZeros(ends);
        boolean leaving = ((excess >>> morning) & 1) != 0;
        int day = leaving ? morning : timetable.dayBefore(morning);
        int[] around = leaving ? arcs.leaving(node) : arcs.entering(node);
        double estimate = estimate(around, day) / failures[node];
        if (estimate == 0) {
          return placeOneOf(around, day);
        } else if (estimate < least) {
          least = estimate;
          choices = around;
          chosenDay = day;
        }
      }
    }
    int chosenEdge = NONE;
    for (int edge = 0; edge < timetable.periods.length; edge++) {
      PeriodState state = timetable.periods[edge];
      int ways =
          Long.bitCount(domains.of(2 * edge) & state.due)
              + Long.bitCount(domains.of(2 * edge + 1) & state.due);
      if (ways == 1) {
        return placeDuePass(edge);
      } else if (state.remaining > 0 && (state.spare == 0 || chosenDay == NONE)) {
        double estimate = ways * shareLeft(2 * edge) / failuresAtEnds(edge);
        if (estimate < least) {
          least = estimate;
          chosenEdge = edge;
        }
      }
    }
    if (chosenEdge != NONE) {
      return placeDuePass(chosenEdge);
    }
    return chosenDay == NONE || placeOneOf(choices, chosenDay);
  }

  /** It is 0 where there is no choice. */
  private double estimate(int[] choices, int day) {
    int ways = 0;
    double estimate = 0;
    for (int arc : choices) {
      if (((domains.of(arc) >>> day) & 1) != 0) {
        ways++;
        estimate += shareLeft(arc);
      }
    }
    return ways > 1 ? estimate : 0;
  }

  private double shareLeft(int arc) {
    if (arcs.move(arc) == Route.REST) {
      return AFTER_A_REST;
    }
    PeriodState state = timetable.periods[arcs.move(arc)];
    if (state.spare > 0) {
      return 1;
    } else if (!state.turnable) {
      return AFTER_A_NEEDED_PASS;
    }
    double share = 1;
    for (int pass = 1; pass < state.remaining; pass++) {
      share *= PER_PASS_TIED_DOWN;
    }
    return share;
  }

  /** Where does a vehicle in excess go, or where does a missing one come from? */
  private boolean placeOneOf(int[] choices, int day) {
    for (int arc : choices) {
      if (((domains.of(arc) >>> day) & 1) != 0 && attempt(arc, day)) {
        return true;
      }
    }
    return false;
  }

  /** On which day, and which way, does an edge get a pass that is due? */
  private boolean placeDuePass(int edge) {
    for (int arc = 2 * edge; arc <= 2 * edge + 1; arc++) {
      for (long due = domains.of(arc) & timetable.periods[edge].due; due != 0; due &= due - 1) {
        if (attempt(arc, Long.numberOfTrailingZeros(due))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Makes a move, sees whether the rest works out, and undoes it. If not, the move is ruled out.
   */
  private boolean attempt(int arc, int day) {
    int edge = arcs.move(arc);
    int from = arcs.tail(arc);
    boolean works;
    domains.push(arc, day);
    if (edge == Route.REST) {
      timetable.rest(from, day);
      works = holds(from, from, 1);
      timetable.unrest(from, day);
    } else {
      PeriodState before = timetable.cross(edge, from, day);
      works = holdsWithLateDays(arc, day, before.taken(day));
      timetable.uncross(edge, from, day, before);
    }
    domains.pop(arc, day);
    if (works) {
      moves.add(new Departure(edge, from, day));
    } else {
      domains.remove(arc, 1L << day);
    }
    return works;
  }

  /** The late days that a pass brings are taken from the allowance of every other edge. */
  private boolean holdsWithLateDays(int arc, int day, int lateDays) {
    if (lateDays == 0) {
      return holdsWithPass(arc, day);
    }
    PeriodState[] before = timetable.periods.clone();
    for (int edge = 0; edge < before.length; edge++) {
      for (int taken = 0; edge != arcs.move(arc) && taken < lateDays; taken++) {
        timetable.periods[edge] = timetable.periods[edge].tighter();
      }
    }
    boolean holds = holdsWithPass(arc, day);
    System.arraycopy(before, 0, timetable.periods, 0, before.length);
    return holds;
  }

  private boolean holdsWithPass(int arc, int day) {
    if (arcs.move(arc) != anchor) {
      return holds(arcs.tail(arc), arcs.head(arc), 0);
    }
    anchorPasses.push(day, arc == 2 * anchor);
    boolean holds =
        (timetable.periods[anchor].remaining > 0 || anchorPasses.isLeast())
            && holds(arcs.tail(arc), arcs.head(arc), 0);
    anchorPasses.pop();
    return holds;
  }

  private boolean holds(int from, int to, int rested) {
    int slackBefore = slack;
    int atFrom = rests[from];
    int atTo = rests[to];
    slack += atFrom + (to == from ? 0 : atTo) - rested;
    boolean holds = reserveRests(from) && (to == from || reserveRests(to)) && complete();
    slack = slackBefore;
    rests[from] = atFrom;
    rests[to] = atTo;
    return holds;
  }

  private boolean reserveRests(int node) {
    rests[node] = waiting.least(node, slack);
    slack -= rests[node];
    failures[node] += slack < 0 ? 1 : 0;
    return slack >= 0;
  }

  private double failuresAtEnds(int edge) {
    return (failures[arcs.tail(2 * edge)] + failures[arcs.head(2 * edge)]) / 2;
  }
}

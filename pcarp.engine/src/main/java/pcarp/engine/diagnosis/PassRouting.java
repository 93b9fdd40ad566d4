package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.lib.graph.TravelTimes;
import pcarp.lib.graph.WorkLimit;
import pcarp.toolkit.TrackGraph;

/**
 * Whether a fleet with nothing else to do could make a few passes on their days: vehicle routing
 * with time windows, by backtracking. A set of passes is the bits of a {@code long}. "No" is a
 * proof, and once the work is spent the answer is "yes".
 */
final class PassRouting {
  static final int MOST_PASSES = Long.SIZE - 1;
  private static final int ANYWHERE = -1;

  /** Some passes, and the node from which a vehicle sets out to make them. */
  private record Errands(long passes, int node) {}

  private record NextPass(int pass, int head, double end) {}

  private final Instance instance;
  private final List<ForcedPass> passes;
  private final TrackGraph graph;
  private final CycleClock clock;
  private final WorkLimit work;
  private final boolean eachReturns;
  private final int[] starts;
  private final Map<Errands, Boolean> byOneVehicle = new HashMap<>();
  private long reached;

  /**
   * Starts with nothing worked out.
   *
   * @param eachReturns whether each vehicle ends the cycle where it began
   * @param origin the day before which the cycle is cut open. Start stations count only for day 0
   */
  PassRouting(
      TravelTimes travel,
      List<ForcedPass> passes,
      boolean eachReturns,
      int origin,
      WorkLimit work) {
    instance = travel.instance();
    graph = travel.graph();
    this.passes = passes;
    this.eachReturns = eachReturns;
    clock = new CycleClock(travel, origin, work);
    this.work = work;
    List<String> startStations = origin == 0 ? instance.starts() : List.of();
    starts =
        IntStream.range(0, instance.vehicles())
            .map(
                vehicle ->
                    vehicle < startStations.size()
                        ? instance.nodeIndex(startStations.get(vehicle)).orElseThrow()
                        : ANYWHERE)
            .sorted()
            .toArray();
  }

  private static IntStream members(long set) {
    return IntStream.range(0, Long.SIZE - Long.numberOfLeadingZeros(set))
        .filter(pass -> (set >> pass & 1) == 1);
  }

  boolean canMake(List<ForcedPass> some) {
    long set = some.stream().mapToLong(pass -> 1L << passes.indexOf(pass)).sum();
    return share(set, new long[starts.length]);
  }

  /** The passes that any search has got to. After a "no", these alone are too many. */
  List<ForcedPass> reached() {
    return members(reached).mapToObj(passes::get).toList();
  }

  private boolean share(long left, long[] shares) {
    if (left == 0 || work.isSpent()) {
      return true;
    }
    long next = Long.lowestOneBit(left);
    reached |= next;
    work.spend(shares.length);
    for (int vehicle = 0; vehicle < shares.length; vehicle++) {
      boolean likeTheLast =
          vehicle > 0 && starts[vehicle] == starts[vehicle - 1] && shares[vehicle - 1] == 0;
      if (!likeTheLast && oneCanMake(shares[vehicle] | next, starts[vehicle])) {
        shares[vehicle] |= next;
        if (share(left ^ next, shares)) {
          return true;
        }
        shares[vehicle] ^= next;
      }
    }
    return false;
  }

  private boolean oneCanMake(long set, int start) {
    Errands errands = new Errands(set, start);
    Boolean can = byOneVehicle.get(errands);
    if (can == null) {
      long last = Long.highestOneBit(set);
      // Most clashes are between two, and a search among all would be slow to see that.
      can =
          (Long.bitCount(set) <= 2
                  || members(set ^ last).allMatch(pass -> oneCanMake(1L << pass | last, start)))
              && ((start == ANYWHERE && eachReturns)
                  ? hasRoundTrip(set)
                  : new Journey(eachReturns ? start : ANYWHERE, instance.days())
                      .canGoOn(set, start, 0));
      byOneVehicle.put(errands, can);
    }
    return can;
  }

  /** The cycle repeats, so the trip may as well begin with the pass that has the fewest days. */
  private boolean hasRoundTrip(long set) {
    ForcedPass first = passes.get(Long.numberOfTrailingZeros(set));
    for (int day : first.days().stream().toArray()) {
      for (int arc : arcs(first)) {
        double end = clock.after(first, arc, day);
        Journey journey =
            new Journey(graph.tail(arc), day + clock.latestStart(arc) + instance.days());
        if (Double.isFinite(end)
            && journey.canGoOn(set ^ Long.lowestOneBit(set), graph.head(arc), end)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int[] arcs(ForcedPass pass) {
    return new int[] {TrackGraph.arc(pass.edge(), false), TrackGraph.arc(pass.edge(), true)};
  }

  /** One vehicle's way to a node, or to anywhere, by a deadline. */
  private final class Journey {
    private final int home;
    private final double deadline;
    private final Map<Errands, Double> tooLateFrom = new HashMap<>();

    Journey(int home, double deadline) {
      this.home = home;
      this.deadline = deadline;
    }

    boolean canGoOn(long left, int node, double time) {
      if (work.isSpent() || (left == 0 && home == ANYWHERE)) {
        return true;
      }
      Errands errands = new Errands(left, node);
      if (time >= tooLateFrom.getOrDefault(errands, Double.POSITIVE_INFINITY)
          || (home != ANYWHERE && arrival(node, time, home) > deadline)) {
        return false;
      }
      if (left == 0) {
        return true;
      }
      for (NextPass next : soonestFirst(left, node, time)) {
        if (canGoOn(left ^ 1L << next.pass(), next.head(), next.end())) {
          return true;
        }
      }
      tooLateFrom.put(errands, time);
      return false;
    }

    /** None, if some pass is out of reach already. */
    private List<NextPass> soonestFirst(long left, int node, double time) {
      List<NextPass> choices = new ArrayList<>();
      for (int index : members(left).toArray()) {
        ForcedPass pass = passes.get(index);
        int before = choices.size();
        for (int arc : arcs(pass)) {
          double end = clock.after(pass, arc, arrival(node, time, graph.tail(arc)));
          if (end <= deadline) {
            choices.add(new NextPass(index, graph.head(arc), end));
          }
        }
        if (choices.size() == before) {
          return List.of();
        }
      }
      choices.sort(Comparator.comparingDouble(NextPass::end));
      return choices;
    }

    private double arrival(int node, double time, int target) {
      return node == ANYWHERE ? time : clock.arrival(node, time, target);
    }
  }
}

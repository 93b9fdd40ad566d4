package pcarp.engine.rota;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.toolkit.Metric;
import pcarp.toolkit.TrackGraph;

/** The time between two workdays of a vehicle, and the ways in which it could be spent. */
final class Gap {
  /** In place of a station, where a route may begin or end at any. */
  static final int ANYWHERE = -1;

  private static final double ROUNDING = 1e-9;

  /**
   * What lies on one side.
   *
   * @param work none at an end of the horizon
   * @param station where that work begins or ends, or where the route must
   */
  record Side(int day, @Nullable Workday work, int station) {
    /** Whether it can be given no transit. */
    boolean isRigid() {
      return work == null || work.isPinned();
    }
  }

  final Side before;
  final Side after;
  private final Transit transit;
  private final TrackGraph track;
  private final Instance instance;

  Gap(Transit transit, Side before, Side after) {
    this.transit = transit;
    this.before = before;
    this.after = after;
    track = transit.track;
    instance = transit.instance;
  }

  /** The workdays on its two sides. */
  Stream<Workday> sides() {
    return Stream.of(before, after).flatMap(side -> Stream.ofNullable(side.work));
  }

  /** The night that needs no transit, if there is one. */
  Optional<Night> asGiven() {
    int station = before.station == ANYWHERE ? after.station : before.station;
    return (after.station == station || after.station == ANYWHERE) && maySleepAt(station)
        ? Optional.of(Night.at(station))
        : Optional.empty();
  }

  /** A route may be told to begin away from stabling, and a pin leaves no choice. */
  private boolean maySleepAt(int station) {
    return (station != ANYWHERE && instance.isStabling(station))
        || (before.isRigid() && station == before.station)
        || (after.isRigid() && station == after.station);
  }

  /** How many of the two shifts are too long, with so much transit in the evening and morning. */
  int overlong(double evening, double morning) {
    Workday first = before.work;
    Workday second = after.work;
    if (first != null && first.equals(second)) {
      return first.fits(morning, evening) ? 0 : 1;
    }
    return (first == null || first.fits(first.morning.time(), evening) ? 0 : 1)
        + (second == null || second.fits(morning, second.evening.time()) ? 0 : 1);
  }

  /** Whether a night makes a shift too long which would fit without it. */
  boolean overloads(Night night) {
    return overlong(night.evening().time(), night.morning().time()) > overlong(0, 0);
  }

  /**
   * The cheapest night by a metric's paths, among those that make the fewest shifts too long. Of
   * equal ones, that with the least transit in the evening.
   *
   * @param lawful whether the paths keep off the track that is barred
   */
  Optional<Night> best(Metric metric, boolean lawful, IntPredicate stations) {
    IntPredicate wanted = stations.and(this::maySleepAt);
    PathTree out = tree(before, true, metric, lawful, wanted);
    PathTree back = tree(after, false, metric, lawful, wanted);
    if (back.nearest(0) < 0) {
      return Optional.empty();
    }
    double leastMorning = back.cost(back.nearest(0));
    int best = ANYWHERE;
    int fewest = Integer.MAX_VALUE;
    double cheapest = Double.POSITIVE_INFINITY;
    for (int rank = 0; out.nearest(rank) >= 0; rank++) {
      int station = out.nearest(rank);
      boolean mayFitBetter = overlong(out.time(station), 0) < fewest;
      double limit = mayFitBetter ? Double.POSITIVE_INFINITY : cheapest;
      if (out.cost(station) + leastMorning >= limit) {
        break;
      }
      if (back.reaches(station, limit - out.cost(station))) {
        int overlong = overlong(out.time(station), back.time(station));
        double cost = out.cost(station) + back.cost(station);
        if (overlong < fewest || (overlong == fewest && cost < cheapest * (1 - ROUNDING))) {
          best = station;
          fewest = overlong;
          cheapest = cost;
        }
      }
    }
    return best == ANYWHERE
        ? Optional.empty()
        : Optional.of(new Night(best, out.way(best), Map.of(), back.way(best)));
  }

  /** The stabling nearest to each side, with shifts in transit between the two on free days. */
  Optional<Night> relay() {
    PathTree out = tree(before, true, Transit.CHEAPEST, true, this::maySleepAt);
    PathTree back = tree(after, false, Transit.CHEAPEST, true, this::maySleepAt);
    int from = out.nearest(0);
    int to = back.nearest(0);
    if (from < 0 || to < 0 || before.station == ANYWHERE || after.station == ANYWHERE) {
      return Optional.empty();
    }
    Map<Integer, Way> shifts = new HashMap<>();
    Night night = new Night(from, out.way(from), shifts, back.way(to));
    int at = from;
    for (int day : freeDays()) {
      Optional<Way> stage = at == to ? Optional.empty() : stage(day, at, to);
      if (stage.isPresent()) {
        shifts.put(day, stage.get());
        at = end(stage.get());
      }
    }
    return at == to ? Optional.of(night) : Optional.empty();
  }

  /** A day's drive along the cheapest path, to the last stabling on it that is in range. */
  private Optional<Way> stage(int day, int from, int to) {
    PathTree tree =
        transit.tree(Transit.CHEAPEST, true, transit.barred(day), IntStream.of(from), any -> false);
    List<Integer> path = tree.reaches(to) ? tree.way(to).arcs() : List.of();
    return path.stream()
        .map(track::head)
        .filter(station -> station != from && maySleepAt(station) && tree.reaches(station))
        .filter(station -> transit.fits(tree.time(station)))
        .reduce((nearer, further) -> further)
        .map(tree::way);
  }

  int end(Way way) {
    return track.head(way.arcs().get(way.arcs().size() - 1));
  }

  /** In order, which may run round the end of a cycle. */
  private int[] freeDays() {
    int end = after.day > before.day ? after.day : after.day + instance.days();
    return IntStream.range(before.day + 1, end)
        .map(day -> day % instance.days())
        .filter(day -> !instance.isOff(transit.vehicle, day))
        .filter(day -> !instance.isPinned(transit.vehicle, day))
        .toArray();
  }

  private PathTree tree(
      Side side, boolean leaving, Metric metric, boolean lawful, IntPredicate wanted) {
    BitSet barred = new BitSet();
    Workday work = side.work;
    if (work == null || work.isPinned()) {
      barred.set(0, 2 * track.links());
      IntStream roots =
          side.station == ANYWHERE ? IntStream.range(0, track.nodes()) : IntStream.of(side.station);
      return transit.tree(metric, leaving, barred, roots, wanted);
    }
    int place =
        leaving ? track.after(transit.arc(work.last())) : track.before(transit.arc(work.first()));
    return transit.tree(
        metric, leaving, lawful ? transit.barred(side.day) : barred, IntStream.of(place), wanted);
  }
}

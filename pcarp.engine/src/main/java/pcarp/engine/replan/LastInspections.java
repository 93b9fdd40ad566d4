package pcarp.engine.replan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.io.InspectionReader.Inspection;
import pcarp.lib.text.Words;

/** How many days before today each edge was last inspected. */
final class LastInspections {
  private static final int NEVER = Integer.MIN_VALUE;

  private final Instance saved;
  private final int today;

  /** By edge, counted as in {@link SavedRota}. */
  private final int[] days;

  private LastInspections(Instance saved, int today, int[] days) {
    this.saved = saved;
    this.today = today;
    this.days = days;
  }

  /** With the plan's days before today taken as done, but for the missed shifts. */
  static LastInspections planned(
      SavedRota rota, NewHorizon horizon, Disruptions disruptions, Consumer<String> notices) {
    Map<Integer, BitSet> missedRoutes = new HashMap<>();
    for (Disruptions.Missed missed : disruptions.missed()) {
      int vehicle = missed.vehicle();
      for (int day : missed.days()) {
        missedRoutes.computeIfAbsent(day, any -> new BitSet()).set(rota.route(vehicle, day));
      }
      if (missed.days().stream().allMatch(day -> rota.shift(vehicle, day).isRest())) {
        notices.accept(
            missed.says() + ", but that vehicle had no shift then, so it missed nothing.");
      }
    }
    return new LastInspections(
        rota.instance(), horizon.today(), latestBefore(horizon.today(), rota, missedRoutes));
  }

  /**
   * With a record in place of the plan's past. An edge that it leaves out has not been inspected
   * since the plan began; or, where the record reaches back only into a later time round a cycle,
   * since that began.
   */
  static LastInspections recorded(
      SavedRota rota, NewHorizon horizon, List<Inspection> record, Consumer<String> notices) {
    Instance saved = rota.instance();
    int today = horizon.today();
    int[] latest = new int[saved.edges().size()];
    Arrays.fill(latest, NEVER);
    int earliest = today - 1;
    for (Inspection inspection : record) {
      int day = inspection.day() - 1;
      if (day >= today) {
        throw PcarpException.badInput(
                "%s is inspected on %s, which is not before today, %s. Drop the row, or give a later --today."
                    .formatted(
                        saved.edgeLabel(inspection.edge()), horizon.name(day), horizon.name(today)))
            .at(inspection.place());
      }
      latest[inspection.edge()] = Math.max(latest[inspection.edge()], day);
      earliest = Math.min(earliest, day);
    }
    int since = Math.max(0, earliest) / saved.days() * saved.days();
    int[] planned = latestBefore(today, rota, Map.of());
    int[] undone =
        IntStream.range(0, latest.length)
            .filter(edge -> latest[edge] == NEVER && planned[edge] >= since)
            .filter(edge -> saved.period(edge) > 0)
            .toArray();
    if (undone.length > 0) {
      notices.accept(
          "--done leaves out %s that the plan has inspected by now, such as %s. Those count as not inspected since before %s."
              .formatted(
                  Words.count(undone.length, "edge"),
                  saved.edgeLabel(undone[0]),
                  horizon.name(since)));
    }
    int[] before = latestBefore(since, rota, Map.of());
    Arrays.setAll(latest, edge -> latest[edge] == NEVER ? before[edge] : latest[edge]);
    return new LastInspections(saved, today, latest);
  }

  private static int[] latestBefore(int end, SavedRota rota, Map<Integer, BitSet> missedRoutes) {
    Instance saved = rota.instance();
    int[] latest = new int[saved.edges().size()];
    Arrays.fill(latest, NEVER);
    // One whole cycle with no missed shift has every pass that there is.
    int first = missedRoutes.keySet().stream().reduce(end, Math::min) - saved.days();
    for (int day = end - 1; day >= first && rota.covers(day); day--) {
      BitSet missed = missedRoutes.getOrDefault(day, new BitSet());
      int pass = day;
      for (int route = 0; route < saved.vehicles(); route++) {
        if (!missed.get(route)) {
          rota.forEachPass(route, day, edge -> latest[edge] = Math.max(latest[edge], pass));
        }
      }
    }
    return latest;
  }

  /**
   * Empty where it is unknown, and nothing depends on it. An edge that a cycle never inspects has
   * been due since before the plan began.
   */
  OptionalInt of(int edge) {
    Edge track = saved.edges().get(edge);
    long ago;
    if (days[edge] != NEVER) {
      ago = (long) today - days[edge];
    } else if (track.last().isPresent()) {
      ago = (long) today + track.last().getAsInt();
    } else if (track.period().isPresent()) {
      ago = (long) today + Math.max(track.period().getAsInt(), track.minGap());
    } else {
      return OptionalInt.empty();
    }
    return track.period().isEmpty() && track.minGap() == 1 && track.last().isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of((int) Math.min(ago, NewHorizon.LONGEST_PAST));
  }
}

package pcarp.engine.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.text.Words;

/**
 * Eases the rule of a vehicle that cannot keep it, as after a long breakdown, by the least that
 * will do: it goes home as soon as it can. Its count of nights away stays true.
 */
public final class HomeDeadlines {
  private HomeDeadlines() {}

  /** For an open instance. {@code warnings} takes a sentence for each rule that is broken. */
  public static Instance applyTo(Instance open, Consumer<String> warnings) {
    if (open.fleet().stream().allMatch(vehicle -> vehicle.home().isEmpty())) {
      return open;
    }
    PossiblePasses free = roaming(open, Vehicle::withoutEnd);
    PossiblePasses bound =
        open.fleet().stream()
                .anyMatch(vehicle -> vehicle.end().isPresent() || vehicle.awayAfter() > 0)
            ? roaming(open, vehicle -> vehicle)
            : free;
    List<Vehicle> fleet = new ArrayList<>(open.fleet());
    for (int index = 0; index < fleet.size(); index++) {
      Vehicle vehicle = fleet.get(index);
      if (vehicle.home().isPresent()) {
        int soonest = homeNights(open, index, free).min().orElse(open.days() + 1);
        Vehicle due = before(vehicle, soonest, open, warnings);
        int[] nights = homeNights(open, index, bound).toArray();
        int latest =
            nights.length == 0 ? -due.home().orElseThrow().every() : nights[nights.length - 1];
        if (!bound.reach(index).isStranded() && clashesWithEnd(due, nights, open.days())) {
          warnings.accept(
              "%s cannot both go home in time and end where the old rota goes on, so it goes home. Replan again before these days end."
                  .formatted(due.name()));
          fleet.set(index, due.withoutEnd().withAwayAfter(0));
        } else {
          fleet.set(index, after(due, latest, open, warnings));
        }
      }
    }
    return fleet.equals(open.fleet()) ? open : open.toBuilder().fleet(fleet).build();
  }

  /** {@code nights} are those that it can spend at home and still reach its end. */
  private static boolean clashesWithEnd(Vehicle vehicle, int[] nights, int days) {
    return vehicle.firstHomeNight() <= days
        && (nights.length == 0
            || nights[0] > vehicle.firstHomeNight()
            || nights[nights.length - 1] + vehicle.home().orElseThrow().every() <= days);
  }

  /** Where the vehicles could be if they had no homes. */
  private static PossiblePasses roaming(Instance open, UnaryOperator<Vehicle> change) {
    return new PossiblePasses(
        open.toBuilder()
            .fleet(
                open.fleet().stream()
                    .map(vehicle -> change.apply(vehicle.without(Vehicle.HOME)))
                    .toList())
            .build());
  }

  private static IntStream homeNights(Instance open, int vehicle, PossiblePasses possible) {
    int home =
        open.nodeIndex(open.fleet().get(vehicle).home().orElseThrow().station()).orElseThrow();
    return IntStream.rangeClosed(1, open.days())
        .filter(night -> possible.reach(vehicle).canBeAt(home, night));
  }

  private static Vehicle before(
      Vehicle vehicle, int soonest, Instance open, Consumer<String> warnings) {
    Vehicle.Home home = vehicle.home().orElseThrow();
    int away = vehicle.away() + soonest - 1;
    if (away >= home.every()) {
      warnings.accept(
          "%s should be home at %s every %s, but is away for %s%s running, counting %d before day 1. It goes home as soon as it can."
              .formatted(
                  vehicle.name(),
                  open.label(open.nodeIndex(home.station()).orElseThrow()),
                  Words.count(home.every(), "night"),
                  soonest > open.days() ? "at least " : "",
                  Words.count(away, "night"),
                  vehicle.away()));
    }
    return soonest > vehicle.firstHomeNight() ? vehicle.withHomeBy(soonest) : vehicle;
  }

  private static Vehicle after(
      Vehicle vehicle, int latest, Instance open, Consumer<String> warnings) {
    int every = vehicle.home().orElseThrow().every();
    int spare = Math.max(0, Math.max(latest + every, vehicle.firstHomeNight()) - 1 - open.days());
    if (spare >= vehicle.awayAfter()) {
      return vehicle;
    }
    warnings.accept(
        "After these days, the old rota would keep %s from its home for too long. Replan again by then."
            .formatted(vehicle.name()));
    return vehicle.withAwayAfter(spare);
  }
}

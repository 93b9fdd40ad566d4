package pcarp.engine.clash;

import static pcarp.engine.clash.Restriction.NO_EDGE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.Station;
import pcarp.api.Turn;
import pcarp.api.Vehicle;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.lib.text.Words;

/** The rules that forbid turns, or make them take time. */
final class TurnRestrictions {
  private final List<Restriction> all = new ArrayList<>();

  TurnRestrictions(Instance instance) {
    double time = instance.turns().reverseTime();
    if (time > 0) {
      add(
          "a reversal takes " + Words.exact(time),
          "a reverse time of 0",
          copy -> copy.builder.reverseTime(0));
    }
    for (int each = 0; each < instance.fleet().size(); each++) {
      int index = each;
      Vehicle vehicle = instance.fleet().get(index);
      if (vehicle.reverseTime().orElse(0) > 0) {
        add(
            vehicle.name()
                + " takes "
                + Words.exact(vehicle.reverseTime().orElse(0))
                + " to reverse",
            "a reverse time of 0 for " + vehicle.name(),
            copy -> copy.vehicle(index, old -> old.with(Vehicle.REVERSE_TIME, 0.0)));
      }
    }
    for (int node = 0; node < instance.nodes().size(); node++) {
      Station station = instance.station(node);
      if (!station.mayReverse()) {
        add(
            "no vehicle may reverse at " + instance.label(node),
            "allowing reversals at " + instance.label(node),
            copy -> copy.builder.station(station.withMayReverse(true)));
      }
    }
    List<Turn> turns = instance.turns().entries();
    for (int each = 0; each < turns.size(); each++) {
      int index = each;
      Turn turn = turns.get(index);
      if (turn.forbidden() || turn.time() > 0) {
        add(
            turn.label()
                + (turn.forbidden() ? " is forbidden" : " takes " + Words.exact(turn.time())),
            "freeing " + turn.label(),
            copy -> copy.turns.set(index, turn.withForbidden(false).withTime(0)));
      }
    }
  }

  List<Restriction> all() {
    return all;
  }

  private void add(String words, String advice, Consumer<EasedInstance> drop) {
    all.add(Restriction.toDrop(Subject.TURN, NO_EDGE, () -> words, () -> advice, drop));
  }
}

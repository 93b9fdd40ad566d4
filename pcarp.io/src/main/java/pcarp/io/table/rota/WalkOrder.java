package pcarp.io.table.rota;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.io.RotaReader.Leg;

/**
 * Puts the crossings of a shift in a row again after a spreadsheet has sorted them: an Euler trail
 * by Fleury's rule, which backtracks where a turn is not one that the shift could have made.
 */
final class WalkOrder {
  /** Of the recursion, and of the backtracking. */
  private static final int MOST_LEGS = 2_500;

  private static final int MOST_STEPS = 20_000;

  private interface TurnTest {
    boolean holds(int before, int station, int after);
  }

  private final Instance instance;
  private final boolean keepsTurns;
  private final List<Leg> legs;
  private final List<Integer> reversals;
  private final Map<Integer, List<Integer>> leaving = new HashMap<>();
  private final BitSet used = new BitSet();
  private final List<Leg> walk = new ArrayList<>();
  private int steps;

  private WalkOrder(
      Instance instance, List<Leg> legs, List<Integer> reversals, boolean keepsTurns) {
    this.instance = instance;
    this.keepsTurns = keepsTurns;
    this.legs = legs;
    this.reversals = new ArrayList<>(reversals);
    for (int leg = 0; leg < legs.size(); leg++) {
      leaving.computeIfAbsent(legs.get(leg).from(), any -> new ArrayList<>()).add(leg);
    }
  }

  /**
   * The legs as one walk from a station, if they make one.
   *
   * @param reversals the stations at which it reverses, where the instance states turns
   */
  static Optional<List<Leg>> of(
      Instance instance, int start, List<Leg> legs, List<Integer> reversals) {
    int at = start;
    for (Leg leg : legs) {
      if (leg.from() != at) {
        return new WalkOrder(instance, legs, reversals, instance.turns().areStated())
            .from(start)
            .or(() -> new WalkOrder(instance, legs, reversals, false).from(start));
      }
      at = instance.otherEnd(leg.edge(), at);
    }
    return Optional.of(legs);
  }

  private Optional<List<Leg>> from(int start) {
    return legs.size() <= MOST_LEGS && goesOnFrom(start) ? Optional.of(walk) : Optional.empty();
  }

  private boolean goesOnFrom(int station) {
    List<Integer> choices = unused(station);
    if (steps++ > MOST_STEPS || (choices.size() > 1 && !reachesAll(station))) {
      return false;
    }
    for (int choice : choices) {
      if (goesOnBy(choice, station)) {
        return true;
      }
    }
    return walk.size() == legs.size();
  }

  private boolean goesOnBy(int choice, int station) {
    boolean reverses = keepsTurns && isTurn(choice, instance.turns()::isReversal);
    if ((keepsTurns && isTurn(choice, instance.turns()::isForbidden))
        || (reverses && !reversals.remove(Integer.valueOf(station)))) {
      return false;
    }
    used.set(choice);
    walk.add(legs.get(choice));
    if (goesOnFrom(end(choice))) {
      return true;
    }
    used.clear(choice);
    walk.remove(walk.size() - 1);
    if (reverses) {
      reversals.add(station);
    }
    return false;
  }

  private boolean reachesAll(int station) {
    BitSet reached = (BitSet) used.clone();
    Deque<Integer> open = new ArrayDeque<>(List.of(station));
    while (!open.isEmpty()) {
      for (int leg : leaving.getOrDefault(open.pop(), List.of())) {
        if (!reached.get(leg)) {
          reached.set(leg);
          open.push(end(leg));
        }
      }
    }
    return reached.cardinality() == legs.size();
  }

  /** Those that lead straight on come first. */
  private List<Integer> unused(int station) {
    return leaving.getOrDefault(station, List.of()).stream()
        .filter(leg -> !used.get(leg))
        .sorted(Comparator.comparing(leg -> isTurn(leg, instance.turns()::isReversal)))
        .toList();
  }

  private boolean isTurn(int onto, TurnTest test) {
    Leg leg = legs.get(onto);
    return !walk.isEmpty() && test.holds(walk.get(walk.size() - 1).edge(), leg.from(), leg.edge());
  }

  private int end(int leg) {
    return instance.otherEnd(legs.get(leg).edge(), legs.get(leg).from());
  }
}

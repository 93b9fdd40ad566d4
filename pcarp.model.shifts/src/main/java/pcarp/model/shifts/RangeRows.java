package pcarp.model.shifts;

import static pcarp.api.mip.Variable.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import pcarp.api.Instance;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;
import pcarp.toolkit.TrackGraph;

/**
 * Keeps one shift within the range.
 *
 * <p>A solver forgives a row about 1e-6, and the check forgives the range 1e-9. So the sum of
 * {@link TimeUnits} is written as in long addition, with a row for each place of up to four digits
 * and a whole carry into the next. A shift that is too long then breaks a row by a whole unit.
 */
final class RangeRows {
  private static final long BASE = 10_000;

  /** The digits of a number that count {@code unit} each, below {@code next}. */
  private record DigitGroup(long unit, long next) {
    long of(long number) {
      return number % next / unit;
    }
  }

  private final Instance instance;
  private final int[] watchedEdges;
  private final TimeUnits units;
  private final ShiftVariables shift;
  private final List<DigitGroup> places;
  private final int[] carries;

  /** By edge that is quick only in a pass, the variable z of its crossings on a day without one. */
  private final Map<Integer, Integer> slow = new LinkedHashMap<>();

  /** The units of each turn that takes time, by its variable. */
  private final Map<Integer, Long> turns;

  private final int repeats;

  /** Adds the carries, and the slow crossings. */
  RangeRows(MipBuilder mip, VehicleScope scope, ShiftVariables shift, Map<Integer, Long> turns) {
    this.turns = turns;
    instance = scope.instance;
    watchedEdges = scope.watchedEdges;
    units = scope.units;
    repeats = scope.repeats();
    this.shift = shift;
    places = places(units.range());
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      if (scope.track.isQuickOnlyInAPass(edge)) {
        int most = scope.track.fits(scope.track.transit(edge)) ? 2 * repeats : 0;
        slow.put(edge, mip.integer(shift.meaning(Variable.Kind.DERIVED, NONE, edge), 0, most, 0));
      }
    }
    carries = new int[places.size() - 1];
    for (int place = 0; place < carries.length; place++) {
      Variable meaning = shift.meaning(Variable.Kind.DERIVED, NONE, NONE);
      carries[place] =
          mip.integer(
              meaning,
              0,
              ((turns.isEmpty() ? 3.0 : 5.0) * instance.edges().size() + slow.size()) * repeats,
              0);
    }
  }

  /** From the lowest. The highest is the widest, so that its row alone is nearly the whole rule. */
  private static List<DigitGroup> places(long range) {
    long unit = 1;
    while (range / unit > BASE) {
      unit *= 10;
    }
    List<DigitGroup> places = new ArrayList<>(List.of(new DigitGroup(unit, Long.MAX_VALUE)));
    for (; unit > 1; unit /= BASE) {
      places.add(0, new DigitGroup(Math.max(1, unit / BASE), unit));
    }
    return places;
  }

  void addTo(MipBuilder mip) {
    slow.forEach(
        (edge, variable) ->
            shift
                .addCrossings(mip.row("slow"), edge, -1)
                .add(variable, 1)
                .add(shift.inspection(edge), 2.0 * repeats)
                .atLeast(0));
    for (int index = 0; index < places.size(); index++) {
      DigitGroup place = places.get(index);
      MipBuilder.Row row = mip.row("range");
      for (int edge = 0; edge < instance.edges().size(); edge++) {
        shift.addCrossings(row, edge, (double) place.of(units.crossing(edge)));
      }
      for (int edge : watchedEdges) {
        row.add(shift.inspection(edge), (double) place.of(extra(edge)));
      }
      slow.forEach((edge, variable) -> row.add(variable, (double) place.of(delay(edge))));
      turns.forEach((variable, time) -> row.add(variable, (double) place.of(time)));
      if (index > 0) {
        row.add(carries[index - 1], 1);
      }
      if (index < carries.length) {
        row.add(carries[index], (double) -base(place));
      }
      shift.addDepartures(row, (double) -place.of(units.range())).atMost(0);
    }
  }

  /**
   * Writes the slow crossings and the least carries of a walk into a solution that has its turns.
   */
  void write(ArcWalk walk, double[] values) {
    slow.forEach((edge, variable) -> values[variable] = (double) walk.slowCrossings(edge));
    long carry = 0;
    for (int index = 0; index < carries.length; index++) {
      DigitGroup place = places.get(index);
      long turning =
          turns.entrySet().stream()
              .mapToLong(turn -> Math.round(values[turn.getKey()]) * place.of(turn.getValue()))
              .sum();
      long excess = carry + turning + sum(walk, place::of) - place.of(units.range());
      carry = -Math.floorDiv(-excess, base(place));
      values[carries[index]] = (double) carry;
    }
  }

  private long sum(ArcWalk walk, LongUnaryOperator digits) {
    return walk.crossed().stream()
            .mapToLong(arc -> units.crossing(TrackGraph.link(arc)))
            .map(digits)
            .sum()
        + walk.inspected().stream().mapToLong(this::extra).map(digits).sum()
        + slow.keySet().stream()
            .mapToLong(edge -> walk.slowCrossings(edge) * digits.applyAsLong(delay(edge)))
            .sum();
  }

  /** What a slow crossing adds to the quickest. */
  private long delay(int edge) {
    return Math.max(0, units.transit(edge) - units.crossing(edge));
  }

  /** What an inspection adds to its crossing. */
  private long extra(int edge) {
    return Math.max(0, units.inspection(edge) - units.crossing(edge));
  }

  private static long base(DigitGroup place) {
    return place.next() / place.unit();
  }
}

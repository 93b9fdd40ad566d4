package pcarp.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one vehicle does in a cycle, by the instance's indices. Immutable.
 *
 * <p>Without a range, each day is a {@link #move}. With one, each day is a {@link #shift}. A move
 * is the same as a shift that inspects one edge, so {@link #shift} serves both problems.
 */
public final class Route {
  /** The move of a day on which the vehicle stays where it is. */
  public static final int REST = -1;

  private final int start;
  private final int[] moves;

  /** Empty where every day is a move, so that equal routes have equal fields. */
  private final List<Shift> shifts;

  private Route(int start, int[] moves, List<Shift> shifts) {
    this.start = start;
    this.moves = moves;
    this.shifts = shifts;
  }

  /** A route from a node, with an edge or {@link #REST} for each day. The moves are copied. */
  public static Route of(int start, int... moves) {
    return new Route(start, moves.clone(), List.of());
  }

  /** A route from a node, with a shift or {@link Shift#REST} for each day. */
  public static Route ofShifts(int start, List<Shift> shifts) {
    return shifts.stream().allMatch(Route::isMove)
        ? new Route(start, shifts.stream().mapToInt(Route::asMove).toArray(), List.of())
        : new Route(start, new int[0], List.copyOf(shifts));
  }

  private static boolean isMove(Shift shift) {
    return shift.isRest()
        || (shift.crossings() == 1
            && shift.inspects(0)
            && shift.records(0).isEmpty()
            && shift.edge(0) != REST);
  }

  private static int asMove(Shift shift) {
    if (!isMove(shift)) {
      throw new IllegalStateException(
          "The shift " + shift + " is no single move. Use Route.shift.");
    }
    return shift.isRest() ? REST : shift.edge(0);
  }

  /** The node at which the vehicle is on the first morning. */
  public int start() {
    return start;
  }

  public int days() {
    return shifts.isEmpty() ? moves.length : shifts.size();
  }

  /**
   * The edge crossed on a day, counted from 0, or {@link #REST}.
   *
   * @throws IllegalStateException if that day's shift is more than the inspection of one edge
   */
  public int move(int day) {
    return shifts.isEmpty() ? moves[day] : asMove(shifts.get(day));
  }

  /** The crossings of a day, counted from 0. */
  public Shift shift(int day) {
    if (!shifts.isEmpty()) {
      return shifts.get(day);
    }
    return moves[day] == REST ? Shift.REST : Shift.inspecting(moves[day]);
  }

  /** The crossings of each day. */
  public List<Shift> shifts() {
    return shifts.isEmpty() ? IntStream.range(0, days()).mapToObj(this::shift).toList() : shifts;
  }

  /** Where the vehicle is on each morning, and then on the last evening. For a valid route. */
  public int[] positions(Instance instance) {
    int[] nodes = new int[days() + 1];
    nodes[0] = start;
    for (int day = 0; day < days(); day++) {
      nodes[day + 1] = shift(day).end(instance, nodes[day]);
    }
    return nodes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route that
        && start == that.start
        && Arrays.equals(moves, that.moves)
        && shifts.equals(that.shifts);
  }

  @Override
  public int hashCode() {
    return 31 * start + (shifts.isEmpty() ? Arrays.hashCode(moves) : shifts.hashCode());
  }

  @Override
  public String toString() {
    return start + ":" + (shifts.isEmpty() ? Arrays.toString(moves) : shifts.toString());
  }
}

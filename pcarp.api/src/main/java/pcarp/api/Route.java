package pcarp.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one vehicle does in a cycle, by the instance's indices. Immutable. */
public final class Route {
  /** The move of a day on which the vehicle stays where it is. */
  public static final int REST = -1;

  private final int start;
  private final int[] moves;

  private Route(int start, int[] moves) {
    this.start = start;
    this.moves = moves;
  }

  /** A route from a node, with an edge or {@link #REST} for each day. The moves are copied. */
  public static Route of(int start, int... moves) {
    return new Route(start, moves.clone());
  }

  /** The node at which the vehicle is on the first morning. */
  public int start() {
    return start;
  }

  public int days() {
    return moves.length;
  }

  /** The edge crossed on a day, counted from 0, or {@link #REST}. */
  public int move(int day) {
    return moves[day];
  }

  /** Where the vehicle is on each morning, and then on the last evening. For a valid route. */
  public int[] positions(Instance instance) {
    int[] nodes = new int[moves.length + 1];
    nodes[0] = start;
    for (int day = 0; day < moves.length; day++) {
      nodes[day + 1] = moves[day] == REST ? nodes[day] : instance.otherEnd(moves[day], nodes[day]);
    }
    return nodes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route that && start == that.start && Arrays.equals(moves, that.moves);
  }

  @Override
  public int hashCode() {
    return 31 * start + Arrays.hashCode(moves);
  }

  @Override
  public String toString() {
    return start + ":" + Arrays.toString(moves);
  }
}

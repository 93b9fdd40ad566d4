package pcarp.api;

import java.util.Optional;

/**
 * What an instance says of one turn, where the general rule of its {@link Turns} is not enough.
 *
 * @param at the id of its station
 * @param from the id of the edge by which the vehicle arrives
 * @param to the id of the edge by which it leaves
 * @param reversal whether it is one; empty where the general rule says
 * @param cost its price, besides that of a reversal
 * @param time what it uses of the range, besides the time of a reversal
 */
public record Turn(
    String at,
    String from,
    String to,
    Optional<Boolean> reversal,
    boolean forbidden,
    double cost,
    double time) {
  public Turn {
    cost = Limits.amount("cost of a turn", cost);
    time = Limits.amount("time of a turn", time);
  }

  /** An entry that says nothing yet. */
  public static Turn of(String at, String from, String to) {
    return new Turn(at, from, to, Optional.empty(), false, 0, 0);
  }

  public Turn withReversal(boolean isOne) {
    return new Turn(at, from, to, Optional.of(isOne), forbidden, cost, time);
  }

  public Turn withForbidden(boolean barred) {
    return new Turn(at, from, to, reversal, barred, cost, time);
  }

  public Turn withCost(double price) {
    return new Turn(at, from, to, reversal, forbidden, price, time);
  }

  public Turn withTime(double taken) {
    return new Turn(at, from, to, reversal, forbidden, cost, taken);
  }

  /** The same turn, between edges of other ids. */
  public Turn withEdges(String arriving, String leaving) {
    return new Turn(at, arriving, leaving, reversal, forbidden, cost, time);
  }

  /** {@code the turn at Points from edge 2 onto edge 3}. */
  public String label() {
    return "the turn at " + at + " from edge " + from + " onto edge " + to;
  }
}

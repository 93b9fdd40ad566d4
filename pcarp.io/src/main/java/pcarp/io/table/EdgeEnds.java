package pcarp.io.table;

import org.jspecify.annotations.Nullable;
import pcarp.api.Edge;
import pcarp.io.field.EdgeFields;

/** The two stations of an edge, in an order that depends on its direction only if it is one-way. */
record EdgeEnds(String first, String second, boolean oneWay) {
  static EdgeEnds of(Edge edge) {
    return of(edge.from(), edge.to(), edge.isOneWay());
  }

  static EdgeEnds of(Stretch stretch) {
    return of(stretch.from, stretch.to, stretch.first(EdgeFields.ONE_WAY).isYes());
  }

  private static EdgeEnds of(String from, String to, boolean oneWay) {
    return oneWay || from.compareTo(to) < 0
        ? new EdgeEnds(from, to, oneWay)
        : new EdgeEnds(to, from, false);
  }

  static boolean isForward(Edge edge) {
    return edge.from().compareTo(edge.to()) < 0;
  }

  /** The default collides for numbered stations, whose names' hashes lie close together. */
  @Override
  public int hashCode() {
    return first.hashCode() * 0x9E3779B1 + second.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EdgeEnds that
        && first.equals(that.first)
        && second.equals(that.second)
        && oneWay == that.oneWay;
  }
}

package pcarp.io;

import java.util.Optional;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.lib.notation.ShiftRange;
import pcarp.lib.text.Words;

/** A file's range with a unit of time is in minutes, and so needs the edges' times. */
public final class RangeUnits {
  private RangeUnits() {}

  /** The first edge that has no time, and gets none from the options. */
  public static Optional<Edge> untimed(InstanceBuilder draft, InstanceOptions options) {
    return options.speed().isPresent()
        ? Optional.empty()
        : draft.edges().stream().filter(edge -> edge.time().isEmpty()).findFirst();
  }

  /** The complaint about such an edge, which goes on from whoever has the range. */
  public static String needsTimes(ShiftRange range, Edge untimed) {
    return "has a range of %s minutes, but %s has no time. Give each edge's in minutes, or --speed, as in --speed 60; or write the range as a bare number."
        .formatted(Words.exact(range.time()), untimed.label());
  }
}

package pcarp.lib.notation;

import java.util.List;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.io.InstanceOptions;

/**
 * The days that an instance will have once the options are laid over its file, which its dates and
 * days of the week are counted in.
 */
public record Horizon(Dates calendar, int days, boolean open) {
  public static Horizon of(InstanceBuilder draft, InstanceOptions options) {
    return new Horizon(
        calendar(draft.dates(), options),
        options.days().orElseGet(() -> draft.days().orElseGet(() -> longestPeriod(draft.edges()))),
        options.openHorizon().orElse(draft.isOpen() || options.last().isPresent()));
  }

  /** A file's calendar under the options. */
  public static Dates calendar(Dates own, InstanceOptions options) {
    return new Dates(
        options.firstDay().or(own::firstDay),
        options.workdays().isEmpty() ? own.workdays() : options.workdays());
  }

  /** Without a period there is no instance, and the builder says why. So no day is refused here. */
  private static int longestPeriod(List<Edge> edges) {
    return edges.stream()
        .flatMapToInt(edge -> edge.period().stream())
        .max()
        .orElse(Limits.maxDays());
  }
}

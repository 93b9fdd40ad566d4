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
 *
 * @param update as {@link InstanceOptions#isUpdate}
 */
public record Horizon(Dates calendar, int days, boolean open, boolean update) {
  public static Horizon of(InstanceBuilder draft, InstanceOptions options) {
    return new Horizon(
        calendar(draft.dates(), options),
        options.days().orElseGet(() -> draft.days().orElseGet(() -> longestPeriod(draft.edges()))),
        options.openHorizon().orElse(draft.isOpen() || options.last().isPresent()),
        options.isUpdate());
  }

  /** A file's calendar under the options. In today's track, the file's own first day stands. */
  public static Dates calendar(Dates own, InstanceOptions options) {
    return new Dates(
        options
            .firstDay()
            .filter(day -> !options.isUpdate())
            .or(own::firstDay)
            .or(options::firstDay),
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

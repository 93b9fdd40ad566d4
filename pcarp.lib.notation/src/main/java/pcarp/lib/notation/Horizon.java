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
    Dates calendar = calendar(draft.dates(), options);
    List<Edge> edges = draft.edges();
    return new Horizon(
        calendar,
        options.days().orElseGet(() -> draft.days().orElseGet(() -> longestSpan(edges, calendar))),
        options
            .openHorizon()
            .orElse(draft.isOpen() || options.last().isPresent() || hasQuotas(edges)),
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

  /** A span of the calendar does not come again with a cycle. */
  private static boolean hasQuotas(List<Edge> edges) {
    return edges.stream()
        .flatMap(edge -> edge.dues().stream())
        .anyMatch(due -> !due.quotas().isEmpty());
  }

  /** Without a period there is no instance, and the builder says why. So no day is refused here. */
  private static int longestSpan(List<Edge> edges, Dates calendar) {
    return edges.stream()
        .mapToInt(edge -> edge.longestSpan(calendar))
        .filter(days -> days > 0)
        .max()
        .orElse(Limits.maxDays());
  }
}

package pcarp.engine.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.Station;
import pcarp.api.io.InstanceOptions;
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.text.Words;

/** Lays the options of shifts over what any reader found, and refuses those that cannot apply. */
public final class ShiftOverrides {
  private static final double MINUTES_AN_HOUR = 60;

  private ShiftOverrides() {}

  public static void apply(InstanceOptions options, InstanceBuilder draft) {
    if (options.capacitated() && draft.range().isEmpty()) {
      throw PcarpException.badInput(
          "--capacitated needs a CARPLIB file (.dat), with its demands and capacity. Name such a file, or leave --capacitated out.");
    }
    options.range().ifPresent(draft::range);
    if (draft.range().isEmpty()) {
      refuseWithoutRange(options);
      return;
    }
    if (!options.stabling().isEmpty()) {
      draft.stabling(new StationLookup(draft).ids("stabling station", options.stabling()));
    }
    options.shiftCost().ifPresent(draft::shiftCost);
    options.targetPenalty().ifPresent(draft::targetPenalty);
    options.reverseTime().ifPresent(draft::reverseTime);
    options.reverseCost().ifPresent(draft::reverseCost);
    if (options.speed().isPresent() || options.transitSpeed().isPresent()) {
      draft.edges(draft.edges().stream().map(edge -> timed(edge, options)).toList());
    }
    if (options.rangeInMinutes()) {
      requireMinutes(
          draft,
          "--range is " + Words.cost(options.range().orElseThrow()) + " minutes",
          options.transitSpeed().isPresent()
              ? ""
              : " For a range in the unit of the costs, give a bare number.");
    } else if (options.transitSpeed().isPresent()) {
      requireMinutes(draft, "--transit-speed gives times in minutes", "");
    } else if (options.reverseTimeInMinutes()) {
      requireMinutes(
          draft,
          "--reverse-time is in minutes",
          " For a time in the unit of the costs, give a bare number.");
    }
  }

  private static void refuseWithoutRange(InstanceOptions options) {
    List<String> given = new ArrayList<>();
    options.speed().ifPresent(speed -> given.add("--speed"));
    options.transitSpeed().ifPresent(speed -> given.add("--transit-speed"));
    options.stabling().stream().findAny().ifPresent(station -> given.add("--stabling"));
    options.shiftCost().ifPresent(price -> given.add("--shift-cost"));
    options.reverseTime().stream()
        .filter(time -> time > 0)
        .forEach(time -> given.add("--reverse-time"));
    options.reverseCost().ifPresent(price -> given.add("--reverse-cost"));
    options.turns().ifPresent(table -> given.add("--turns"));
    options.off().stream().findAny().ifPresent(days -> given.add("--off"));
    options.openHorizon().filter(open -> open).ifPresent(open -> given.add("--horizon open"));
    options.last().ifPresent(last -> given.add("--last"));
    options.minGap().ifPresent(gap -> given.add("--min-gap"));
    options.margin().ifPresent(margin -> given.add("--margin"));
    options.weekStart().ifPresent(day -> given.add("--week-starts"));
    options.targetPenalty().ifPresent(price -> given.add("--target-penalty"));
    options.changeCost().ifPresent(price -> given.add("--change-cost"));
    if (!given.isEmpty()) {
      throw PcarpException.badInput(
              "%s only in shifts, and there is no range. Add one, such as --range 8h%s, or leave %s out to plan one edge a day."
                  .formatted(
                      String.join(" and ", given) + (given.size() == 1 ? " applies" : " apply"),
                      options.speed().isPresent() ? "" : " --speed 60",
                      given.size() == 1 ? "it" : "them"))
          .withChoices(Choices.RANGE);
    }
  }

  private static Edge timed(Edge edge, InstanceOptions options) {
    Edge timed =
        edge.time().isEmpty() && options.speed().isPresent()
            ? edge.withTime(MINUTES_AN_HOUR * edge.cost() / options.speed().getAsDouble())
            : edge;
    return edge.transit().isEmpty() && options.transitSpeed().isPresent()
        ? timed.withTransit(MINUTES_AN_HOUR * edge.cost() / options.transitSpeed().getAsDouble())
        : timed;
  }

  /** As {@link Instance#edgeLabel}, before there is an instance. */
  private static String label(InstanceBuilder draft, Edge edge) {
    return Stream.of(edge.from(), edge.to())
        .map(
            id ->
                draft.stations().stream()
                    .filter(station -> station.id().equals(id))
                    .findFirst()
                    .flatMap(Station::name)
                    .orElse(id))
        .collect(Collectors.joining(" - "));
  }

  private static void requireMinutes(InstanceBuilder draft, String cause, String otherWay) {
    List<Edge> edges = draft.edges();
    List<Edge> untimed = edges.stream().filter(edge -> edge.time().isEmpty()).toList();
    if (untimed.isEmpty()) {
      return;
    }
    String lack =
        untimed.size() == edges.size()
            ? "no edge has a time"
            : label(draft, untimed.get(0))
                + (untimed.size() == 1
                    ? " has"
                    : " and " + Words.count(untimed.size() - 1, "other edge") + " have")
                + " no time";
    throw PcarpException.badInput(
            "%s, but %s. Give a speed of inspection, such as --speed 60, or each edge's time in minutes.%s"
                .formatted(cause, lack, untimed.size() == edges.size() ? otherWay : ""))
        .withChoices(Choices.SPEED);
  }
}

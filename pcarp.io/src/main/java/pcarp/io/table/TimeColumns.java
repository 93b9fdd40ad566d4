package pcarp.io.table;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import pcarp.api.Edge;
import pcarp.api.Field;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Notices;
import pcarp.io.Source;
import pcarp.io.field.EdgeFields;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.Choices;
import pcarp.lib.text.Words;

/**
 * Puts the times that a table gives in the unit of the range. The column {@code speed} limits the
 * user's two speeds, so those are applied here to an edge that has a limit; the reader's caller
 * applies them to the others.
 */
record TimeColumns(InstanceOptions options, Notices notices) {
  private static final Map<String, Double> SECONDS = Map.of("s", 1.0, "min", 60.0, "h", 3600.0);

  private static final double MINUTES_PER_HOUR = 60;

  /** By unit of cost, the unit of speed that goes with it, if there is one. */
  private static final Map<String, String> SPEED_UNITS =
      Map.of("km", "km/h", "mi", "mph", "miles", "mph", "m", "");

  /** {@code edge} has the times of its stretch as they are written. */
  Edge timed(Edge edge, Stretch stretch) {
    Value time = stretch.first(EdgeFields.TIME);
    Value transit = stretch.first(EdgeFields.TRANSIT);
    if (edge.time().isEmpty() && options.rangeInMinutes() && options.speed().isEmpty()) {
      PcarpException untimed =
          time.row().table().header.has(time.column())
              ? time.error(
                  ", but the range is in minutes. Fill it in, or give --speed for the empty cells.")
              : stretch.row.error(
                  "%s has no time, but the range of %s minutes needs one. Give --speed, as in --speed 60, or add a column \"time\" in minutes, or give the range as a bare number in the unit of the costs."
                      .formatted(edge.label(), Words.exact(options.range().orElseThrow())));
      throw untimed.withChoices(Choices.SPEED);
    }
    OptionalDouble limit = limit(stretch);
    return timed(
        timed(edge, Edge.TIME, time, transit, capped(options.speed(), limit)),
        Edge.TRANSIT,
        transit,
        time,
        capped(options.transitSpeed(), limit));
  }

  private static OptionalDouble capped(OptionalDouble speed, OptionalDouble limit) {
    return speed.isPresent() && limit.isPresent()
        ? OptionalDouble.of(Math.min(speed.getAsDouble(), limit.getAsDouble()))
        : OptionalDouble.empty();
  }

  private Edge timed(
      Edge edge, Field<Edge, Double> field, Value own, Value other, OptionalDouble speed) {
    return edge.get(field)
        .map(written -> converted(written, own, other))
        .or(
            () ->
                speed.stream()
                    .mapToObj(perHour -> MINUTES_PER_HOUR * edge.cost() / perHour)
                    .findAny())
        .map(time -> own.row().placed(() -> edge.with(field, time)))
        .orElse(edge);
  }

  private boolean hasSpeeds() {
    return options.speed().isPresent() || options.transitSpeed().isPresent();
  }

  /** One of an edge's two times, in minutes if the range is. */
  private double converted(double value, Value time, Value otherTime) {
    String unit = time.unit();
    if (options.rangeInMinutes()) {
      boolean asTime =
          unit.isEmpty()
              && EdgeFields.TRANSIT.column().orElseThrow().equals(time.column())
              && time.row().table().equals(otherTime.row().table());
      Double seconds = SECONDS.get(asTime ? otherTime.unit() : unit);
      if (seconds == null && !unit.isEmpty()) {
        throw time.error(
            ", in %s, but the range is in minutes. Give the range as a bare number in %1$s."
                .formatted(unit));
      }
      return seconds == null || seconds == 60 ? value : value * seconds / 60;
    }
    String other = hasSpeeds() ? "min" : otherTime.unit();
    if (!unit.isEmpty() && !other.isEmpty() && !unit.equals(other)) {
      throw time.error(
              ", in %s, but %s in %s. %s"
                  .formatted(
                      unit,
                      hasSpeeds() ? "a speed gives times" : "the other column of times is",
                      other,
                      SECONDS.containsKey(unit) && SECONDS.containsKey(other)
                          ? "Give the range with its unit, as in --range 8h, which makes all minutes."
                          : "Give all times in one unit."))
          .withChoices(Choices.RANGE);
    }
    return value;
  }

  /** The lowest that any row gives. Railways' exports write 0 for a limit that is not known. */
  private OptionalDouble limit(Stretch stretch) {
    List<Value> speeds = stretch.given(TrackColumns.SPEED);
    OptionalDouble limit =
        speeds.stream().mapToDouble(Value::notNegative).filter(speed -> speed > 0).min();
    for (Value speed : speeds) {
      Value cost = stretch.first(TrackColumns.COST);
      String costUnit = cost.isEmpty() ? "km" : cost.unit();
      String unit =
          speeds.stream().map(Value::unit).filter(any -> !any.isEmpty()).findFirst().orElse("");
      if (!hasSpeeds()) {
        notices.once(
            "speed",
            speed.row().table().source.name()
                + ": the column of speeds only limits --speed and --transit-speed. Neither is given, so it is ignored.");
      } else if (limit.isEmpty()) {
        notices.once(
            "speed",
            speed.place() + ": " + speed.says() + ". Here and below, that is read as no limit.");
      } else if (!speed.unit().isEmpty()
          && !SPEED_UNITS.getOrDefault(costUnit, unit).equals(speed.unit())) {
        throw speed.error(
            ", in %s, but %s. Convert one of the columns."
                .formatted(
                    speed.unit(),
                    SPEED_UNITS.containsKey(costUnit)
                        ? "the costs are in " + Source.quote(costUnit)
                        : "another table has " + unit));
      }
    }
    return limit;
  }
}

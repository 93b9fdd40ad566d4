package pcarp.io.json.instance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.PcarpException;
import pcarp.io.FileLimits;
import pcarp.io.json.syntax.JsonInput;

/** One edge of a JSON instance, as its fields come in. */
final class EdgeFields {
  private static final List<String> VERSION_1 =
      List.of("id", "from", "to", "cost", "period", "penalty", "closed");
  private static final List<String> VERSION_2 =
      Stream.of(VERSION_1, List.of("time", "transit", "course"), TrackRuleFields.NAMES)
          .flatMap(List::stream)
          .toList();

  private final JsonInput in;
  private final DayFields days;
  private final PendingEdges pending;
  private final TrackRuleFields rules;
  private String id;
  private @Nullable String from;
  private @Nullable String to;
  private OptionalDouble cost = OptionalDouble.empty();
  private OptionalInt period = OptionalInt.empty();
  private OptionalDouble penalty = OptionalDouble.empty();
  private OptionalDouble time = OptionalDouble.empty();
  private OptionalDouble transit = OptionalDouble.empty();
  private List<Integer> closed = List.of();
  private final List<GeoPoint> course = new ArrayList<>();

  EdgeFields(JsonInput in, String defaultId, DayFields days, PendingEdges pending) {
    this.in = in;
    this.days = days;
    this.pending = pending;
    rules = new TrackRuleFields(in, days, pending);
    id = defaultId;
  }

  Edge read(int version, KnownFields known) throws IOException {
    long line = in.line();
    known.visit(
        in,
        "an edge",
        version == 1 ? VERSION_1 : VERSION_2,
        name -> {
          switch (name) {
            case "id" -> {
              id = in.text(name);
              pending.hasIds = true;
            }
            case "from" -> from = in.text(name);
            case "to" -> to = in.text(name);
            case "cost" -> cost = OptionalDouble.of(in.number(name));
            case "period" -> period(name);
            case "penalty" -> penalty = OptionalDouble.of(in.number(name));
            case "closed" -> closed(days.list(name));
            case "time" -> time = OptionalDouble.of(in.number(name));
            case "transit" -> transit = OptionalDouble.of(in.number(name));
            case "course" -> in.list(name, FileLimits.POINTS, () -> course.add(in.position(name)));
            default -> rules.field(name);
          }
        });
    return in.source.at(line, this::edge);
  }

  private void period(String field) throws IOException {
    if (in.isText()) {
      pending.period(days.span(field));
    } else {
      period = OptionalInt.of(in.whole(field, 1, Integer.MAX_VALUE));
    }
  }

  private void closed(DayFields.Listed listed) {
    closed = listed.numbers();
    if (listed.hasTexts()) {
      pending.add((edge, horizon, kinds) -> edge.closedOn(listed.written(horizon)));
    }
  }

  private Edge edge() {
    if (from == null || to == null || cost.isEmpty()) {
      throw PcarpException.badInput(
          "edge %s has no \"%s\". Every edge needs from, to and cost."
              .formatted(id, from == null ? "from" : to == null ? "to" : "cost"));
    }
    Edge edge = Edge.of(id, from, to, cost.getAsDouble());
    edge = period.isPresent() ? edge.withPeriod(period.getAsInt()) : edge;
    edge = penalty.isPresent() ? edge.withPenalty(penalty.getAsDouble()) : edge;
    edge = time.isPresent() ? edge.withTime(time.getAsDouble()) : edge;
    edge = transit.isPresent() ? edge.withTransit(transit.getAsDouble()) : edge;
    edge = course.isEmpty() ? edge : edge.withCourse(course);
    return rules.applyTo(closed.isEmpty() ? edge : edge.withClosedDays(closed));
  }
}

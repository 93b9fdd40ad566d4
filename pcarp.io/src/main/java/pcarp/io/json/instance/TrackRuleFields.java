package pcarp.io.json.instance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import pcarp.api.Edge;
import pcarp.api.Limits;
import pcarp.io.FileLimits;
import pcarp.io.json.syntax.JsonInput;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.DaySpans;
import pcarp.lib.notation.Horizon;

/** What an operating plan adds to one edge of a JSON instance, as its fields come in. */
final class TrackRuleFields {
  static final List<String> NAMES = List.of("only", "oneWay", "minGap", "last", "next");

  private final JsonInput in;
  private final DayFields days;
  private final PendingEdges pending;
  private final List<UnaryOperator<Edge>> rules = new ArrayList<>();

  TrackRuleFields(JsonInput in, DayFields days, PendingEdges pending) {
    this.in = in;
    this.days = days;
    this.pending = pending;
  }

  /** Reads one of the {@link #NAMES}. */
  void field(String name) throws IOException {
    if (name.equals("oneWay")) {
      boolean oneWay = in.truth(name);
      rules.add(edge -> edge.withOneWay(oneWay));
    } else if (name.equals("only")) {
      only(name);
    } else if (in.isText()) {
      later(days.written(name));
    } else {
      // No two passes fall on one day, so a gap of 0 is no other rule than one of 1.
      int count = in.whole(name, name.equals("minGap") ? 0 : 1, Integer.MAX_VALUE);
      rules.add(edge -> with(edge, name, Math.max(1, count)));
    }
  }

  Edge applyTo(Edge plain) {
    Edge edge = plain;
    for (UnaryOperator<Edge> rule : rules) {
      edge = rule.apply(edge);
    }
    return edge;
  }

  private void only(String field) throws IOException {
    if (in.isList()) {
      List<String> kinds = new ArrayList<>();
      in.list(field, Limits.maxVehicles(), () -> kinds.add(kind(field)));
      rules.add(edge -> edge.withOnly(kinds));
    } else {
      String text = kind(field);
      pending.add((edge, horizon, kinds) -> edge.withOnly(kinds.in(text)));
    }
  }

  private String kind(String field) throws IOException {
    String kind = in.text(field);
    FileLimits.checkName(kind, in.source, in.line());
    return kind;
  }

  private void later(DayFields.Written value) {
    DayFields fields = days;
    pending.add(
        (edge, horizon, kinds) ->
            fields.at(value, () -> with(edge, value.field(), count(value, horizon))));
  }

  private static int count(DayFields.Written value, Horizon horizon) {
    return switch (value.field()) {
      case "last" -> DayNumbers.last(value.text(), value.says(), horizon.calendar());
      case "next" ->
          horizon.update()
              ? 1
              : DayNumbers.next(value.text(), value.says(), horizon.calendar(), horizon.days());
      default -> DaySpans.days(value.text(), value.says(), horizon.calendar());
    };
  }

  private static Edge with(Edge edge, String field, int count) {
    return switch (field) {
      case "last" -> edge.withLast(count);
      case "next" -> edge.withNext(count);
      default -> edge.withMinGap(count);
    };
  }
}

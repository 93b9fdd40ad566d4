package pcarp.io.json.instance;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Window;
import pcarp.io.EdgeList;
import pcarp.io.FileLimits;
import pcarp.io.field.DayFields;
import pcarp.io.field.DueFields;
import pcarp.io.field.EdgeFields;
import pcarp.io.field.FieldContext;
import pcarp.io.field.FileField;
import pcarp.io.json.syntax.JsonInput;
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.Horizon;
import pcarp.lib.text.Words;

/** The edges of a JSON instance. Dates, weeks and kinds are understood once all of it is read. */
final class EdgeObjects {
  private record Pending(int edge, FileField.Change<Edge> change) {}

  /** An edge's {@code due}, and the target and windows that stand beside its own period. */
  private record Dues(int edge, DueObject beside, List<DueObject> listed) {
    List<DueObject> all() {
      return beside.isEmpty() ? listed : FileField.union(List.of(beside), listed);
    }
  }

  /** What makes an edge, as it comes in. */
  private static final class Track {
    final Map<String, String> names = new HashMap<>();
    final List<GeoPoint> course = new ArrayList<>();
    double cost = Double.NaN;

    Edge edge(String defaultId) {
      String id = names.getOrDefault("id", defaultId);
      String from = names.get("from");
      String to = names.get("to");
      if (from == null || to == null || Double.isNaN(cost)) {
        throw PcarpException.badInput(
            "edge %s has no \"%s\". Every edge needs from, to and cost."
                .formatted(id, from == null ? "from" : to == null ? "to" : "cost"));
      }
      return Edge.of(id, from, to, cost).withCourse(course);
    }
  }

  final EdgeList list;

  /** Where each programme is first asked for. */
  final Map<String, String> places = new HashMap<>();

  /** Whether some edge has an id of its own. */
  boolean hasIds;

  private final JsonInput in;
  private final KnownFields known;
  private final Map<String, JsonInput.Field> fields = new LinkedHashMap<>();
  private final List<Pending> periods = new ArrayList<>();
  private final List<Pending> others = new ArrayList<>();
  private final List<Dues> allDues = new ArrayList<>();
  private Track track = new Track();
  private Dues dues = new Dues(0, new DueObject(0), List.of());

  EdgeObjects(JsonInput in, int version, KnownFields known, DayFields days) {
    this.in = in;
    this.known = known;

    list = new EdgeList(in.source);
    for (String name : List.of("id", "from", "to")) {
      fields.put(name, key -> track.names.put(key, in.text(key)));
    }
    fields.put("cost", key -> track.cost = in.number(key));
    for (FileField<Edge, ?> field : EdgeFields.ALL) {
      List<Pending> pending = field.equals(EdgeFields.PERIOD) ? periods : others;
      if (field.version() <= version) {
        fields.put(field.key(), key -> pending.add(new Pending(list.size(), field.read(in, days))));
      }
    }
    if (version >= 2) {
      fields.put(
          "course",
          key -> in.list(key, FileLimits.POINTS, () -> track.course.add(in.position(key))));
    }
    if (version >= 3) {
      fields.putAll(DueObject.fields(DueFields.BESIDE_PERIOD, () -> dues.beside, in, days));
      Supplier<DueObject> due = () -> dues.listed.get(dues.listed.size() - 1);
      Map<String, JsonInput.Field> ofDue = new LinkedHashMap<>();
      ofDue.put("programme", key -> due.get().programme = in.name(key));
      ofDue.putAll(DueObject.fields(DueFields.ALL, due, in, days));
      fields.put(
          "due",
          key ->
              in.list(
                  key,
                  Limits.maxRequirementsOfEdge(),
                  () -> {
                    dues.listed.add(new DueObject(in.line()));
                    known.visit(in, "a requirement", ofDue);
                  }));
    }
  }

  /** Reads the edge under the cursor. */
  void read() throws IOException {
    long line = in.line();
    track = new Track();
    dues = new Dues(list.size(), new DueObject(line), new ArrayList<>(0));
    known.visit(in, "an edge", fields);
    if (!dues.all().isEmpty()) {
      allDues.add(dues);
    }
    hasIds |= track.names.containsKey("id");
    list.add(in.source.at(line, () -> track.edge(list.nextId())), line);
  }

  /**
   * Gives the edges their fields. The periods come first, since the longest is the default horizon.
   *
   * @param period that of edges that have no requirement
   */
  void complete(FieldContext context, OptionalInt period) {
    apply(periods, context);
    allDues.forEach(own -> list.change(own.edge, edge -> withDues(edge, own, context)));
    for (int index = 0; period.isPresent() && index < list.size(); index++) {
      list.change(index, edge -> edge.dues().isEmpty() ? edge.withPeriod(period.getAsInt()) : edge);
    }
    apply(others, context);
    allDues.forEach(own -> list.change(own.edge, edge -> completed(edge, own, context)));
  }

  private void apply(List<Pending> pending, FieldContext context) {
    pending.forEach(field -> list.change(field.edge, edge -> field.change.apply(edge, context)));
  }

  private Edge withDues(Edge edge, Dues own, FieldContext context) {
    return edge.with(
        Edge.DUE,
        own.all().stream().map(due -> in.source.at(due.line, () -> due.due(context))).toList());
  }

  /** What stands beside the edge's own period joins it, now that the horizon is known. */
  private Edge completed(Edge edge, Dues own, FieldContext context) {
    List<Due> stated = edge.get(Edge.DUE).orElseThrow();
    List<Due> all =
        new ArrayList<>(own.beside.isEmpty() ? edge.without(Edge.DUE).dues() : List.of());
    List<DueObject> objects = own.all();
    for (int at = 0; at < objects.size(); at++) {
      DueObject object = objects.get(at);
      Due due = object.next.apply(stated.get(at), context);
      if (object.equals(own.beside)) {
        due = DueFields.filledFrom(edge, due);
        due = edge.period().isPresent() ? due.withPeriod(edge.period().getAsInt()) : due;
      }
      check(due, all, edge.label(), object.line, context.horizon());
      places.putIfAbsent(due.programme(), in.source.place(object.line));
      all.add(due);
    }
    return edge.withDues(all);
  }

  private void check(Due due, List<Due> earlier, String edge, long line, Horizon horizon) {
    String label = quote(due.name()) + " on " + edge;
    if (earlier.stream().anyMatch(other -> other.name().equals(due.name()))) {
      throw in.source.error(
          line,
          "%s has two requirements called %s. Give each its own \"name\"."
              .formatted(edge, quote(due.name())));
    }
    if (due.target().orElse(-1) >= due.period().orElse(0)) {
      throw in.source.error(
          line,
          "the target of %s is %s, but %s. A target must lie below a period."
              .formatted(
                  label,
                  Words.count(due.target().orElseThrow(), "day"),
                  due.period().isEmpty()
                      ? "it has no period"
                      : "its period is " + due.period().getAsInt()));
    }
    int last =
        due.quotas().isEmpty() ? due.windows().stream().mapToInt(Window::last).max().orElse(0) : 0;
    if (last > horizon.days()) {
      throw in.source
          .error(
              line,
              "a window of %s ends on day %d, but the plan has %s. End it sooner, or try --days %d."
                  .formatted(label, last, Words.count(horizon.days(), "day"), last))
          .withChoices(Choices.days(last));
    }
  }
}

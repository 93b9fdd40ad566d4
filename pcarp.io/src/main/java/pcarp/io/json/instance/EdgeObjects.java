package pcarp.io.json.instance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.PcarpException;
import pcarp.io.EdgeList;
import pcarp.io.FileLimits;
import pcarp.io.field.DayFields;
import pcarp.io.field.EdgeFields;
import pcarp.io.field.FieldContext;
import pcarp.io.field.FileField;
import pcarp.io.json.syntax.JsonInput;

/** The edges of a JSON instance. Dates, weeks and kinds are understood once all of it is read. */
final class EdgeObjects {
  private record Pending(int edge, FileField.Change<Edge> change) {}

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

  /** Whether some edge has an id of its own. */
  boolean hasIds;

  private final JsonInput in;
  private final KnownFields known;
  private final Map<String, JsonInput.Field> fields = new LinkedHashMap<>();
  private final List<Pending> periods = new ArrayList<>();
  private final List<Pending> others = new ArrayList<>();
  private Track track = new Track();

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
  }

  /** Reads the edge under the cursor. */
  void read() throws IOException {
    long line = in.line();
    track = new Track();
    known.visit(in, "an edge", fields);
    hasIds |= track.names.containsKey("id");
    list.add(in.source.at(line, () -> track.edge(list.nextId())), line);
  }

  /**
   * Gives the edges their fields. The periods come first, since the longest is the default horizon.
   *
   * @param period that of edges that have none
   */
  void complete(FieldContext context, OptionalInt period) {
    for (int index = 0; period.isPresent() && index < list.size(); index++) {
      list.change(index, edge -> edge.withPeriod(period.getAsInt()));
    }
    for (List<Pending> pending : List.of(periods, others)) {
      pending.forEach(field -> list.change(field.edge, edge -> field.change.apply(edge, context)));
    }
  }
}

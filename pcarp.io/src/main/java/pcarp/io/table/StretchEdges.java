package pcarp.io.table;

import static pcarp.io.field.EdgeFields.LAST;
import static pcarp.io.field.EdgeFields.NEXT;
import static pcarp.io.field.EdgeFields.PERIOD;
import static pcarp.io.table.TrackColumns.COST;
import static pcarp.io.table.TrackColumns.REQUIRED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;
import pcarp.io.EdgeList;
import pcarp.io.Notices;
import pcarp.io.OwnTimes;
import pcarp.io.Source;
import pcarp.io.field.DueFields;
import pcarp.io.field.EdgeFields;
import pcarp.io.field.FieldContext;
import pcarp.io.field.FileField;
import pcarp.io.table.header.Column;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.Horizon;

/** Makes an edge of each stretch, from the values that its tables give it. */
final class StretchEdges {
  /**
   * Whether the horizon is open: as the user says, or else if some track has a last inspection or a
   * quota.
   */
  final boolean open;

  private final List<Stretch> stretches;
  private final StretchRules rules;
  private final InstanceOptions options;
  private final Notices notices;
  private final FieldContext context;
  private final BiFunction<Edge, List<Value>, Edge> periods;
  private final Map<Table, Boolean> onlyTicks = new HashMap<>();

  StretchEdges(
      TrackLayout.ListedTrack track,
      StretchRules rules,
      List<Vehicle> fleet,
      InstanceOptions options,
      Consumer<String> notices) {
    stretches = track.stretches();
    this.rules = rules;
    this.options = options;
    this.notices = new Notices(notices);
    rules.match(track, this::isInspected, options, notices);
    open = options.range().isPresent() && settleHorizon(notices);
    Dates dates = Horizon.calendar(Dates.NONE, options);
    context =
        new FieldContext(
            dates,
            () ->
                new Horizon(
                    dates, options.days().orElseGet(this::longestPeriod), open, options.isUpdate()),
            fleet);
    periods = PERIOD.cellReader(context);
  }

  private boolean settleHorizon(Consumer<String> notices) {
    Optional<Value> last =
        Stream.concat(LAST.column().stream(), rules.lastColumns().stream())
            .flatMap(column -> firstGiven(column).stream())
            .findFirst();
    if (stretches.stream()
        .flatMap(stretch -> stretch.rules.orElse(List.of()).stream())
        .anyMatch(due -> !due.quotas().isEmpty())) {
      return true;
    }
    boolean opens = options.openHorizon().orElse(options.last().isPresent() || last.isPresent());
    if (options.openHorizon().isEmpty() && last.isPresent()) {
      notices.accept(
          last.get().place()
              + ": here is a last inspection, so the plan starts from those and does not repeat. --horizon cycle plans a cycle instead.");
    } else if (!opens && last.isEmpty()) {
      firstGiven(NEXT.column().orElseThrow())
          .ifPresent(
              next ->
                  notices.accept(
                      next.place()
                          + ": a next inspection is read only in an open horizon, which a column \"last inspected\" or --last gives."));
    }
    return opens;
  }

  private Optional<Value> firstGiven(Column column) {
    return stretches.stream()
        .map(stretch -> stretch.first(column))
        .filter(cell -> !cell.isNone())
        .findFirst();
  }

  /** {@code columns} are those that some table has. */
  List<ListedEdge> edges(Source source, Set<Column> columns) {
    Map<Column, BiFunction<Edge, List<Value>, Edge>> readers = new LinkedHashMap<>();
    for (FileField<Edge, ?> field : EdgeFields.ALL) {
      if (!field.equals(PERIOD) && (open || !List.of(LAST, NEXT).contains(field))) {
        field
            .column()
            .filter(columns::contains)
            .ifPresent(column -> readers.put(column, field.cellReader(context)));
      }
    }
    BiFunction<Due, List<Value>, Due> lastInspection =
        open ? DueFields.LAST.cellReader(context) : (due, cells) -> due;
    TimeColumns times = new TimeColumns(options, notices);
    OwnTimes own = new OwnTimes();
    List<ListedEdge> rows = new ArrayList<>(stretches.size());
    long closedDays = 0;
    for (Stretch stretch : stretches) {
      Edge edge =
          periodic(
              track(stretch.id.isEmpty() ? String.valueOf(rows.size() + 1) : stretch.id, stretch),
              stretch);
      for (Map.Entry<Column, BiFunction<Edge, List<Value>, Edge>> reader : readers.entrySet()) {
        edge = reader.getValue().apply(edge, stretch.given(reader.getKey()));
      }
      edge = rules.applyTo(edge, stretch, lastInspection);
      // A few characters can close thousands of days, so they are counted before all rows are read.
      closedDays += edge.closedDays().size();
      EdgeList.checkClosedDays(closedDays, source, stretch.row.line);
      noteIdleClosure(edge, stretch);
      own.count(edge);
      rows.add(
          new ListedEdge(
              options.range().isPresent() ? times.timed(edge, stretch) : edge,
              stretch.row.line,
              !stretch.id.isEmpty()));
    }
    own.noteUnusedSpeeds(source, options, notices);
    return rows;
  }

  private void noteIdleClosure(Edge edge, Stretch stretch) {
    edge.get(Edge.CLOSED_DATES)
        .flatMap(dates -> DayList.firstIdle(dates, context.calendar))
        .ifPresent(
            day ->
                notices.once(
                    "idle",
                    stretch.first(EdgeFields.CLOSED).place()
                        + ": "
                        + day
                        + " is no workday. Here and below, a closure on such a day changes nothing."));
  }

  private Edge track(String id, Stretch stretch) {
    double cost =
        Value.agreed(stretch.given(COST), cell -> cell.amount() * cell.share() * stretch.costFactor)
            .orElseGet(() -> length(stretch));
    Value reverse = stretch.row.get(TrackColumns.REVERSE_COST);
    double back = reverse.isNone() ? cost : reverse.amount() * stretch.share;
    if (cost < 0 && back >= 0) {
      List<GeoPoint> course = new ArrayList<>(stretch.course);
      Collections.reverse(course);
      return stretch.row.placed(
          () ->
              Edge.of(id, stretch.to, stretch.from, back)
                  .withCourse(course)
                  .with(Edge.ONE_WAY, true));
    }
    if (back >= 0 && !FileField.same(back, cost)) {
      notices.once(
          "reverse",
          reverse.place()
              + ": "
              + reverse.says()
              + ". Here and below, the cost holds in both directions.");
    }
    Edge edge =
        stretch.row.placed(
            () -> Edge.of(id, stretch.from, stretch.to, cost).withCourse(stretch.course));
    return back < 0 ? edge.with(Edge.ONE_WAY, true) : edge;
  }

  /** What stands in for a cost that no cell gives. */
  private double length(Stretch stretch) {
    Value cost = stretch.row.get(COST);
    boolean hasColumn = stretch.row.table().header.has(COST);
    if (stretch.length.isEmpty()) {
      throw cost.error(
          hasColumn
              ? ". Fill it in, or delete the row."
              : ": no table of --with gives one. Add a row for it there.");
    }
    if (hasColumn && !cost.unit().isEmpty() && !cost.unit().equals("km")) {
      throw cost.error(
              ", and its length in km would not go with costs in %s. Fill it in, or measure all lines with --column cost=."
                  .formatted(Source.quote(cost.unit())))
          .withChoices(Choices.noColumn("cost"));
    }
    if (hasColumn) {
      notices.once(
          "length",
          cost.place()
              + ": "
              + cost.says()
              + ". Here and below, the length on the globe in km stands in.");
    }
    return stretch.length.getAsDouble();
  }

  private List<Value> required(Stretch stretch) {
    return stretch.cells(
        REQUIRED,
        cell -> !cell.isEmpty() || onlyTicks.computeIfAbsent(cell.row().table(), this::onlyTicks));
  }

  private boolean isInspected(Stretch stretch) {
    return stretch.row.inspected && Value.agreed(required(stretch), Value::isYes).orElse(true);
  }

  /**
   * The edge with its own period, or the user's if it has no rule either, unless it is for travel
   * only.
   */
  private Edge periodic(Edge edge, Stretch stretch) {
    List<Value> own = stretch.given(PERIOD.column().orElseThrow());
    if (!isInspected(stretch) || (own.isEmpty() && stretch.rules.isPresent())) {
      return edge;
    }
    List<Value> required = required(stretch);
    if (own.isEmpty() && options.period().isEmpty() && !required.isEmpty()) {
      throw required
          .get(0)
          .error(", but it has no period. Give one with --period, such as --period 28.")
          .withChoices(Choices.PERIOD);
    }
    return own.isEmpty() && options.period().isPresent()
        ? edge.withPeriod(options.period().getAsInt())
        : periods.apply(edge, own);
  }

  /** A column that only ticks some rows says no by leaving the others empty. */
  private boolean onlyTicks(Table table) {
    boolean ticks =
        table.header.has(REQUIRED)
            && table.rows.stream()
                .map(row -> row.get(REQUIRED))
                .allMatch(cell -> cell.isEmpty() || cell.isYes());
    if (ticks) {
      notices.accept(
          "%s: no cell of %s says no, so the empty ones are read as no."
              .formatted(table.source.name(), table.header.name(REQUIRED)));
    }
    return ticks;
  }

  /** Of the edges as they will be once repeats are merged. */
  private int longestPeriod() {
    Map<Object, Edge> merged = new HashMap<>();
    for (Stretch stretch : stretches) {
      merged.merge(
          options.mergeRepeats() ? EdgeEnds.of(stretch) : stretch,
          rules.applyTo(periodic(track("1", stretch), stretch), stretch, (due, cells) -> due),
          (one, other) ->
              one.withDues(DueFields.merged(FileField.union(one.dues(), other.dues()))));
    }
    return merged.values().stream()
        .mapToInt(edge -> edge.longestSpan(context.calendar))
        .reduce(1, Math::max);
  }
}

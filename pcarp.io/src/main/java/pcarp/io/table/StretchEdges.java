package pcarp.io.table;

import static pcarp.io.Source.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.Days;
import pcarp.io.EdgeList;
import pcarp.io.OwnTimes;
import pcarp.io.Source;
import pcarp.io.VehicleKinds;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.value.FieldValue;
import pcarp.io.table.value.RuleColumns;
import pcarp.io.table.value.Stretch;
import pcarp.io.table.value.TimeColumns;
import pcarp.lib.notation.Horizon;

/** Makes an edge of each stretch, from the values that its tables give it. */
final class StretchEdges {
  private final InstanceOptions options;
  private final Consumer<String> notices;
  private final List<Stretch> stretches;
  private int horizon;
  private long closedDays;
  private boolean notedLength;

  StretchEdges(List<Stretch> stretches, InstanceOptions options, Consumer<String> notices) {
    this.stretches = stretches;
    this.options = options;
    this.notices = notices;
  }

  /** Whether the horizon is open: as the user says, or else if some track has a last inspection. */
  boolean settleHorizon() {
    Optional<FieldValue> last = firstGiven(TrackField.LAST);
    boolean open = options.openHorizon().orElse(options.last().isPresent() || last.isPresent());
    if (options.openHorizon().isEmpty() && last.isPresent()) {
      notices.accept(
          last.get().place()
              + ": here is a last inspection, so the plan starts from those and does not repeat. --horizon cycle plans a cycle instead.");
    } else if (!open && last.isEmpty()) {
      firstGiven(TrackField.NEXT)
          .ifPresent(
              next ->
                  notices.accept(
                      next.place()
                          + ": a next inspection is read only in an open horizon, which a column \"last inspected\" or --last gives."));
    }
    return open;
  }

  private Optional<FieldValue> firstGiven(TrackField field) {
    return stretches.stream()
        .map(stretch -> stretch.value(field))
        .filter(value -> !value.isNone())
        .findFirst();
  }

  List<ListedEdge> edges(Source source, VehicleKinds kinds, boolean open) {
    RuleColumns rules =
        new RuleColumns(
            kinds,
            Horizon.calendar(Dates.NONE, options),
            this::horizon,
            open,
            open && !options.isUpdate());
    TimeColumns times = new TimeColumns(options, notices);
    OwnTimes own = new OwnTimes();
    List<ListedEdge> rows = new ArrayList<>(stretches.size());
    for (Stretch stretch : stretches) {
      own.count(
          !stretch.value(TrackField.TIME).isEmpty(), !stretch.value(TrackField.TRANSIT).isEmpty());
      boolean hasId = !stretch.id().isEmpty();
      Edge edge = edge(hasId ? stretch.id() : String.valueOf(rows.size() + 1), stretch);
      rows.add(
          new ListedEdge(
              options.range().isPresent() ? rules.ruled(times.timed(edge, stretch), stretch) : edge,
              stretch.row().line(),
              hasId));
    }
    own.noteUnusedSpeeds(source, options, notices);
    return rows;
  }

  private Edge edge(String id, Stretch stretch) {
    double cost = cost(stretch);
    OptionalInt period = period(stretch);
    FieldValue ownPenalty = stretch.value(TrackField.PENALTY);
    double penalty = ownPenalty.isEmpty() ? 0 : ownPenalty.amount();
    FieldValue ownClosed = stretch.value(TrackField.CLOSED);
    Days closed = ownClosed.isEmpty() ? Days.NONE : ownClosed.closedDays();
    // A few characters can close thousands of days, so they are counted before all rows are read.
    closedDays += closed.numbers().size();
    long line = stretch.row().line();
    EdgeList.checkClosedDays(closedDays, stretch.source(), line);
    return stretch
        .source()
        .at(
            line,
            () -> {
              Edge edge = Edge.of(id, stretch.from(), stretch.to(), cost);
              edge = period.isPresent() ? edge.withPeriod(period.getAsInt()) : edge;
              edge = ownPenalty.isEmpty() ? edge : edge.withPenalty(penalty);
              edge = stretch.course().isEmpty() ? edge : edge.withCourse(stretch.course());
              return closed.isEmpty() ? edge : edge.closedOn(closed);
            });
  }

  /** The number of days: the user's, or else the longest period that the edges will have. */
  private int horizon() {
    if (horizon == 0) {
      horizon = options.days().orElseGet(this::longestPeriod);
    }
    return horizon;
  }

  private int longestPeriod() {
    Map<Object, Integer> periods = new HashMap<>();
    for (Stretch stretch : stretches) {
      Object edge =
          options.mergeRepeats()
              ? EdgeEnds.of(stretch.from(), stretch.to(), stretch.value(TrackField.ONE_WAY).isYes())
              : stretch;
      period(stretch).ifPresent(period -> periods.merge(edge, period, Math::min));
    }
    return periods.values().stream().max(Comparator.naturalOrder()).orElse(1);
  }

  private double cost(Stretch stretch) {
    FieldValue cost = stretch.value(TrackField.COST);
    boolean hasColumn = cost.table().has(TrackField.COST);
    if (!cost.isEmpty() || (hasColumn && stretch.length().isEmpty())) {
      return cost.amount();
    }
    if (stretch.length().isEmpty()) {
      throw cost.error(": no table of --with gives one. Add a row for it there.");
    }
    if (hasColumn && !cost.unit().isEmpty() && !cost.unit().equals("km")) {
      throw cost.error(
          ", and its length in km would not go with costs in %s. Fill it in, or measure all lines with --column cost=."
              .formatted(quote(cost.unit())));
    }
    if (hasColumn && !notedLength) {
      notedLength = true;
      notices.accept(
          cost.place()
              + ": "
              + cost.says()
              + ". Here and below, the length on the globe in km stands in.");
    }
    return stretch.length().getAsDouble();
  }

  private OptionalInt period(Stretch stretch) {
    FieldValue required = stretch.value(TrackField.REQUIRED);
    if (!required.isEmpty() && !required.isYes()) {
      return OptionalInt.empty();
    }
    FieldValue period = stretch.value(TrackField.PERIOD);
    if (period.isEmpty() && options.period().isEmpty() && !required.isEmpty()) {
      throw required.error(", but it has no period. Give one with --period, such as --period 28.");
    }
    return period.isEmpty() ? options.period() : OptionalInt.of(period.period());
  }
}

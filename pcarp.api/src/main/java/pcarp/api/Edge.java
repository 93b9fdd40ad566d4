package pcarp.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.railway.Days;

/**
 * A stretch of track, two-way unless it says otherwise. It may be a loop or parallel to another.
 *
 * <p>Its period, penalty, least gap, and last and next inspection are short for one {@link
 * Requirement} of the programme {@value Requirement#INSPECTION}.
 */
public final class Edge extends Described<Edge> {
  private static final List<Field<Edge, ?>> FIELDS = new ArrayList<>();

  public static final Field<Edge, Integer> PERIOD =
      Field.add(FIELDS, "period", (edge, days) -> Limits.period(edge::label, days));
  public static final Field<Edge, Double> PENALTY = Field.add(FIELDS, "penalty", amount("penalty"));
  public static final Field<Edge, List<Integer>> CLOSED =
      Field.add(FIELDS, "closed", Edge::checkClosedDays, List.of(), null);

  /** Only in a draft: building the instance moves them to its railway, and counts their days. */
  public static final Field<Edge, Days> CLOSED_DATES =
      Field.add(FIELDS, "closedDates", (edge, days) -> days, Days.NONE, null);

  public static final Field<Edge, Double> TIME = Field.add(FIELDS, "time", amount("time"));
  public static final Field<Edge, Double> TRANSIT =
      Field.add(FIELDS, "transit", amount("transit time"));
  public static final Field<Edge, List<GeoPoint>> COURSE =
      Field.add(FIELDS, "course", Edge::checkCourse, List.of(), null);
  public static final Field<Edge, List<String>> ONLY =
      Field.add(
          FIELDS,
          "only",
          (edge, kinds) -> kinds.stream().distinct().toList(),
          List.of(),
          Feature.RESTRICTED_TRACK);
  public static final Field<Edge, Boolean> ONE_WAY =
      Field.add(FIELDS, "oneWay", (edge, oneWay) -> oneWay, false, Feature.ONE_WAY);
  public static final Field<Edge, Integer> MIN_GAP =
      Field.add(FIELDS, "minGap", span("min gap"), 1, Feature.MIN_GAP);
  public static final Field<Edge, Integer> LAST =
      Field.add(FIELDS, "last", span("last inspection"));
  public static final Field<Edge, Integer> NEXT =
      Field.add(FIELDS, "next", span("next inspection"), 1, null);

  /** Its requirements besides the one that its own fields are short for. See {@link #dues}. */
  public static final Field<Edge, List<Due>> DUE =
      Field.add(FIELDS, "due", Edge::checkDue, List.of(), null);

  /** The cells of its row by which a rule book finds it, each like {@code class=A}. */
  public static final Field<Edge, List<String>> TAGS =
      Field.add(FIELDS, "tags", (edge, tags) -> List.copyOf(tags), List.of(), null);

  /**
   * What adds up along a line, and what a requirement holds. Any other field is a rule of track.
   */
  private static final Set<Field<Edge, ?>> NO_RULES_OF_TRACK =
      Set.of(TIME, TRANSIT, COURSE, PERIOD, PENALTY, MIN_GAP, LAST, NEXT, DUE, TAGS);

  private final String id;
  private final String from;
  private final String to;
  private final double cost;

  private Edge(String id, String from, String to, double cost) {
    super(FIELDS);
    this.id = id;
    this.from = from;
    this.to = to;
    this.cost = cost;
  }

  private Edge(Edge track, Edge fields) {
    super(fields);
    id = track.id;
    from = track.from;
    to = track.to;
    cost = track.cost;
  }

  /** An edge that is always open and needs no inspection. */
  public static Edge of(String id, String from, String to, double cost) {
    if (id.isBlank() || from.isBlank() || to.isBlank()) {
      throw PcarpException.badInput(
          "An edge needs an id and a station at each end, but has id \"%s\", from \"%s\" and to \"%s\"."
              .formatted(id, from, to));
    }
    return new Edge(id, from, to, Limits.amount("cost of " + from + " - " + to, cost));
  }

  /** All that an edge may state besides its id, its stations and its cost. */
  public static List<Field<Edge, ?>> fields() {
    return List.copyOf(FIELDS);
  }

  @Override
  Edge copy() {
    return withFieldsOf(this);
  }

  /** This edge's id, stations and cost, with all the fields of another. */
  public Edge withFieldsOf(Edge other) {
    return new Edge(this, other);
  }

  /** This edge under another id. */
  public Edge withId(String other) {
    return of(other, from, to, cost).withFieldsOf(this);
  }

  /** This edge, due every so many days. */
  public Edge withPeriod(int days) {
    return with(PERIOD, days);
  }

  /** This edge, with its own price for a late day. */
  public Edge withPenalty(double perLateDay) {
    return with(PENALTY, perLateDay);
  }

  /** This edge, closed on these days, which are counted from 1 as in files. */
  public Edge withClosedDays(Collection<Integer> days) {
    return with(CLOSED, List.copyOf(days));
  }

  /** This edge, closed on some days besides those that it has. */
  public Edge closedOn(Days days) {
    Days all = closures().and(days);
    return withClosedDays(all.numbers()).with(CLOSED_DATES, all.withoutNumbers());
  }

  /** Its {@link #closedDays}, and in a draft its dates too. */
  public Days closures() {
    return Days.ofNumbers(closedDays()).and(getOr(CLOSED_DATES, Days.NONE));
  }

  /** This edge, with the time that a crossing takes while it inspects. */
  public Edge withTime(double inspecting) {
    return with(TIME, inspecting);
  }

  /** This edge, with the time that a crossing takes in transit. */
  public Edge withTransit(double travelling) {
    return with(TRANSIT, travelling);
  }

  /**
   * This edge, drawn along these points from its first station to its second; none for straight.
   */
  public Edge withCourse(List<GeoPoint> points) {
    return with(COURSE, points);
  }

  /** This edge, which only vehicles of these kinds may cross; any, if there are none. */
  public Edge withOnly(Collection<String> kinds) {
    return with(ONLY, List.copyOf(kinds));
  }

  /** This edge, crossed only from its first station to its second, or both ways. */
  public Edge withOneWay(boolean oneWay) {
    return with(ONE_WAY, oneWay);
  }

  /** This edge, with the fewest days from one pass to the next. */
  public Edge withMinGap(int days) {
    return with(MIN_GAP, days);
  }

  /** This edge, last inspected so many days before day 1 of an open horizon; 1 is yesterday. */
  public Edge withLast(int days) {
    return with(LAST, days);
  }

  /** This edge, next inspected on this day after an open horizon. */
  public Edge withNext(int day) {
    return with(NEXT, day);
  }

  /** This edge, with these requirements in place of all that it has. */
  public Edge withDues(List<Due> dues) {
    return dues.equals(dues()) ? this : ShortForm.write(dues, this);
  }

  private List<Due> checkDue(List<Due> dues) {
    Limits.count("requirements of " + label(), dues.size(), 0, Limits.maxRequirementsOfEdge());
    return List.copyOf(dues);
  }

  private List<Integer> checkClosedDays(List<Integer> days) {
    List<Integer> sorted = List.copyOf(new TreeSet<>(days));
    if (!sorted.isEmpty() && sorted.get(0) < 1) {
      throw PcarpException.badInput(
          label() + " is closed on day " + sorted.get(0) + ", but days are counted from 1.");
    }
    return sorted;
  }

  private List<GeoPoint> checkCourse(List<GeoPoint> points) {
    if (points.size() == 1) {
      throw PcarpException.badInput(
          "The course of " + label() + " has one point. It needs two or more.");
    }
    return List.copyOf(points);
  }

  private static BiFunction<Edge, Double, Double> amount(String what) {
    return (edge, value) -> Limits.amount(what + " of " + edge.label(), value);
  }

  private static BiFunction<Edge, Integer, Integer> span(String what) {
    return (edge, days) ->
        Limits.count("days of the " + what + " of " + edge.label(), days, 1, Limits.MAX_SPAN);
  }

  public String id() {
    return id;
  }

  public String from() {
    return from;
  }

  public String to() {
    return to;
  }

  public double cost() {
    return cost;
  }

  /** All its requirements as they were stated, beginning with that of its own fields. */
  public List<Due> dues() {
    return Stream.concat(ShortForm.read(this).stream(), getOr(DUE, List.of()).stream()).toList();
  }

  /**
   * The days that a plan needs to hold each of its periods, windows and quotas' spans; 0 if it asks
   * for no passes. The windows that were made of a quota do not count.
   */
  public int longestSpan(Dates dates) {
    int longest = 0;
    for (Due due : dues()) {
      IntStream spans =
          due.quotas().isEmpty()
              ? due.windows().stream().mapToInt(Window::last)
              : due.quotas().stream().mapToInt(quota -> quota.span().workdays(dates));
      longest = Math.max(longest, spans.reduce(due.period().orElse(0), Math::max));
    }
    return longest;
  }

  /** Its own period as it was given. Without one it may still have other {@link #dues}. */
  public OptionalInt period() {
    return getInt(PERIOD);
  }

  /** The edge's own penalty; empty where the instance's holds. */
  public OptionalDouble penalty() {
    return getDouble(PENALTY);
  }

  /** The days on which no vehicle may cross, counted from 1, in order. */
  public List<Integer> closedDays() {
    return getOr(CLOSED, List.of());
  }

  /** The time to inspect, as it was given; empty where the cost serves. */
  public OptionalDouble time() {
    return getDouble(TIME);
  }

  /** The time in transit, as it was given; empty where the time to inspect serves. */
  public OptionalDouble transit() {
    return getDouble(TRANSIT);
  }

  /** The points along which the edge is drawn; empty for a straight line between its stations. */
  public List<GeoPoint> course() {
    return getOr(COURSE, List.of());
  }

  /** The kinds of vehicle that may cross it at all; empty for any. */
  public List<String> only() {
    return getOr(ONLY, List.of());
  }

  /** Whether it is crossed only from {@link #from} to {@link #to}. */
  public boolean isOneWay() {
    return getOr(ONE_WAY, false);
  }

  /** The fewest days from one pass to the next; by default 1, which is no restriction. */
  public int minGap() {
    return getOr(MIN_GAP, 1);
  }

  /** The days from its last inspection to day 1. It has no effect on a cycle. */
  public OptionalInt last() {
    return getInt(LAST);
  }

  /** The day after an open horizon on which it will be inspected; by default 1. */
  public int next() {
    return getOr(NEXT, 1);
  }

  /** Whether the same rules say who may cross either edge, when, and in which of its directions. */
  boolean isCrossedLike(Edge other) {
    return FIELDS.stream()
        .allMatch(
            field -> NO_RULES_OF_TRACK.contains(field) || get(field).equals(other.get(field)));
  }

  /** The ids of the stations: {@code AML - HGL}. {@link Instance#edgeLabel} has their names. */
  public String label() {
    return from + " - " + to;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edge that
        && id.equals(that.id)
        && from.equals(that.from)
        && to.equals(that.to)
        && Double.compare(cost, that.cost) == 0
        && hasFieldsOf(that);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, from, to, cost, hashOfFields());
  }

  @Override
  public String toString() {
    return id + ": " + label() + " cost " + cost + fieldsAsText();
  }
}

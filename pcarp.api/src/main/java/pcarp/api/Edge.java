package pcarp.api;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of track, two-way unless it says otherwise. It may be a loop or parallel to another.
 */
public final class Edge {
  private final String id;
  private final String from;
  private final String to;
  private final double cost;
  private final OptionalInt period;
  private final OptionalDouble penalty;
  private final List<Integer> closedDays;
  private final OptionalDouble time;
  private final OptionalDouble transit;
  private final List<GeoPoint> course;
  private final TrackRules rules;

  private Edge(
      String id,
      String from,
      String to,
      double cost,
      OptionalInt period,
      OptionalDouble penalty,
      List<Integer> closedDays,
      OptionalDouble time,
      OptionalDouble transit,
      List<GeoPoint> course,
      TrackRules rules) {
    this.id = id;
    this.from = from;
    this.to = to;
    this.cost = cost;
    this.period = period;
    this.penalty = penalty;
    this.closedDays = closedDays;
    this.time = time;
    this.transit = transit;
    this.course = course;
    this.rules = rules;
  }

  /** An edge that is always open and needs no inspection. */
  public static Edge of(String id, String from, String to, double cost) {
    if (id.isBlank() || from.isBlank() || to.isBlank()) {
      throw PcarpException.badInput(
          "An edge needs an id and a station at each end, but has id \""
              + id
              + "\", from \""
              + from
              + "\" and to \""
              + to
              + "\".");
    }
    double checked = Limits.amount("cost of " + from + " - " + to, cost);
    return new Edge(
        id,
        from,
        to,
        checked,
        OptionalInt.empty(),
        OptionalDouble.empty(),
        List.of(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        List.of(),
        TrackRules.NONE);
  }

  /** This edge under another id. */
  public Edge withId(String other) {
    return new Edge(
        of(other, from, to, cost).id,
        from,
        to,
        cost,
        period,
        penalty,
        closedDays,
        time,
        transit,
        course,
        rules);
  }

  /** This edge, due every so many days. */
  public Edge withPeriod(int days) {
    if (days < 1) {
      throw PcarpException.badInput(
          "The period of " + label() + " is " + days + ". It must be 1 day or more.");
    }
    return new Edge(
        id,
        from,
        to,
        cost,
        OptionalInt.of(days),
        penalty,
        closedDays,
        time,
        transit,
        course,
        rules);
  }

  /** This edge, with its own price for a late day. */
  public Edge withPenalty(double perLateDay) {
    double checked = Limits.amount("penalty of " + label(), perLateDay);
    return new Edge(
        id,
        from,
        to,
        cost,
        period,
        OptionalDouble.of(checked),
        closedDays,
        time,
        transit,
        course,
        rules);
  }

  /** This edge, closed on these days, which are counted from 1 as in files. */
  public Edge withClosedDays(Collection<Integer> days) {
    List<Integer> sorted = List.copyOf(new TreeSet<>(days));
    if (!sorted.isEmpty() && sorted.get(0) < 1) {
      throw PcarpException.badInput(
          label() + " is closed on day " + sorted.get(0) + ", but days are counted from 1.");
    }
    return new Edge(id, from, to, cost, period, penalty, sorted, time, transit, course, rules);
  }

  /** This edge, with the time that a crossing takes while it inspects. */
  public Edge withTime(double inspecting) {
    OptionalDouble checked = OptionalDouble.of(Limits.amount("time of " + label(), inspecting));
    return new Edge(
        id, from, to, cost, period, penalty, closedDays, checked, transit, course, rules);
  }

  /** This edge, with the time that a crossing takes in transit. */
  public Edge withTransit(double travelling) {
    OptionalDouble checked =
        OptionalDouble.of(Limits.amount("transit time of " + label(), travelling));
    return new Edge(id, from, to, cost, period, penalty, closedDays, time, checked, course, rules);
  }

  /**
   * This edge, drawn along these points from its first station to its second; none for straight.
   */
  public Edge withCourse(List<GeoPoint> points) {
    if (points.size() == 1) {
      throw PcarpException.badInput(
          "The course of " + label() + " has one point. It needs two or more.");
    }
    return new Edge(
        id, from, to, cost, period, penalty, closedDays, time, transit, List.copyOf(points), rules);
  }

  /** This edge, which only vehicles of these kinds may cross; any, if there are none. */
  public Edge withOnly(Collection<String> kinds) {
    return with(
        new TrackRules(kinds.stream().distinct().toList(), isOneWay(), minGap(), last(), next()));
  }

  /** This edge, crossed only from its first station to its second, or both ways. */
  public Edge withOneWay(boolean oneWay) {
    return with(new TrackRules(only(), oneWay, minGap(), last(), next()));
  }

  /** This edge, with the fewest days from one pass to the next. */
  public Edge withMinGap(int days) {
    return with(new TrackRules(only(), isOneWay(), span("min gap", days), last(), next()));
  }

  /** This edge, last inspected so many days before day 1 of an open horizon; 1 is yesterday. */
  public Edge withLast(int days) {
    OptionalInt last = OptionalInt.of(span("last inspection", days));
    return with(new TrackRules(only(), isOneWay(), minGap(), last, next()));
  }

  /** This edge, next inspected on this day after an open horizon. */
  public Edge withNext(int day) {
    return with(new TrackRules(only(), isOneWay(), minGap(), last(), span("next inspection", day)));
  }

  private int span(String what, int days) {
    return Limits.count("days of the " + what + " of " + label(), days, 1, Limits.MAX_SPAN);
  }

  private Edge with(TrackRules changed) {
    return new Edge(
        id, from, to, cost, period, penalty, closedDays, time, transit, course, changed);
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

  /** The period as it was given; empty for an edge that is for travel only. */
  public OptionalInt period() {
    return period;
  }

  /** The edge's own penalty; empty where the instance's holds. */
  public OptionalDouble penalty() {
    return penalty;
  }

  /** The days on which no vehicle may cross, counted from 1, in order. */
  public List<Integer> closedDays() {
    return closedDays;
  }

  /** The time to inspect, as it was given; empty where the cost serves. */
  public OptionalDouble time() {
    return time;
  }

  /** The time in transit, as it was given; empty where the time to inspect serves. */
  public OptionalDouble transit() {
    return transit;
  }

  /** The points along which the edge is drawn; empty for a straight line between its stations. */
  public List<GeoPoint> course() {
    return course;
  }

  /** The kinds of vehicle that may cross it at all; empty for any. */
  public List<String> only() {
    return rules.only();
  }

  /** Whether it is crossed only from {@link #from} to {@link #to}. */
  public boolean isOneWay() {
    return rules.oneWay();
  }

  /** The fewest days from one pass to the next; by default 1, which is no restriction. */
  public int minGap() {
    return rules.minGap();
  }

  /** The days from its last inspection to day 1. It has no effect on a cycle. */
  public OptionalInt last() {
    return rules.last();
  }

  /** The day after an open horizon on which it will be inspected; by default 1. */
  public int next() {
    return rules.next();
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
        && period.equals(that.period)
        && penalty.equals(that.penalty)
        && closedDays.equals(that.closedDays)
        && time.equals(that.time)
        && transit.equals(that.transit)
        && course.equals(that.course)
        && rules.equals(that.rules);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        id, from, to, cost, period, penalty, closedDays, time, transit, course, rules);
  }

  @Override
  public String toString() {
    return id
        + ": "
        + label()
        + " cost "
        + cost
        + (period.isPresent() ? " period " + period.getAsInt() : "")
        + (penalty.isPresent() ? " penalty " + penalty.getAsDouble() : "")
        + (closedDays.isEmpty() ? "" : " closed " + closedDays)
        + (time.isPresent() ? " time " + time.getAsDouble() : "")
        + (transit.isPresent() ? " transit " + transit.getAsDouble() : "")
        + (course.isEmpty() ? "" : " course of " + course.size() + " points")
        + rules;
  }
}

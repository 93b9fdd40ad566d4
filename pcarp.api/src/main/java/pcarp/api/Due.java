package pcarp.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * When an {@link Edge} is due for one programme, as it was stated. In an instance it becomes a
 * {@link Requirement}. Immutable.
 */
public final class Due extends Described<Due> {
  private static final List<Field<Due, ?>> FIELDS = new ArrayList<>();

  public static final Field<Due, String> NAME = Field.add(FIELDS, "name", Due::checkName);
  public static final Field<Due, Integer> PERIOD =
      Field.add(FIELDS, "period", (due, days) -> Limits.period(due::name, days));
  public static final Field<Due, Integer> MIN_GAP =
      Field.add(FIELDS, "minGap", span("min gap"), 1, Feature.MIN_GAP);
  public static final Field<Due, Integer> LAST = Field.add(FIELDS, "last", span("last inspection"));
  public static final Field<Due, Integer> NEXT =
      Field.add(FIELDS, "next", span("next inspection"), 1, null);
  public static final Field<Due, Double> PENALTY =
      Field.add(
          FIELDS, "penalty", (due, price) -> Limits.amount("penalty of " + due.name(), price));
  public static final Field<Due, Integer> TARGET =
      Field.add(FIELDS, "target", span("target"), null, Feature.TARGETS);
  public static final Field<Due, List<Window>> WINDOWS =
      Field.add(FIELDS, "windows", (due, some) -> inOrder(some), List.of(), Feature.WINDOWS);
  public static final Field<Due, List<Quota>> QUOTAS =
      Field.add(FIELDS, "quotas", (due, some) -> List.copyOf(some), List.of(), null);

  private final String programme;

  private Due(String programme) {
    super(FIELDS);
    this.programme = programme;
  }

  private Due(Due other) {
    super(other);
    programme = other.programme;
  }

  /** One that asks for nothing yet. */
  public static Due of(String programme) {
    if (programme.isBlank()) {
      throw PcarpException.badInput("A programme needs a name.");
    }
    return new Due(programme);
  }

  /** All that it may state besides its programme. */
  public static List<Field<Due, ?>> fields() {
    return List.copyOf(FIELDS);
  }

  @Override
  Due copy() {
    return new Due(this);
  }

  /** This, under a name that tells it from the others of its edge. */
  public Due withName(String name) {
    return name.equals(programme) ? without(NAME) : with(NAME, name);
  }

  public Due withPeriod(int days) {
    return with(PERIOD, days);
  }

  public Due withMinGap(int days) {
    return with(MIN_GAP, days);
  }

  /** This, last inspected so many days before day 1 of an open horizon; 1 is yesterday. */
  public Due withLast(int days) {
    return with(LAST, days);
  }

  /** This, next inspected on this day after an open horizon. */
  public Due withNext(int day) {
    return with(NEXT, day);
  }

  public Due withPenalty(double perLateDay) {
    return with(PENALTY, perLateDay);
  }

  /** This, with an interval to aim for, which lies below its period. */
  public Due withTarget(int days) {
    return with(TARGET, days);
  }

  public Due withWindows(Collection<Window> windows) {
    return with(WINDOWS, List.copyOf(windows));
  }

  public Due withQuotas(Collection<Quota> quotas) {
    return with(QUOTAS, List.copyOf(quotas));
  }

  private String checkName(String name) {
    if (name.isBlank()) {
      throw PcarpException.badInput("A requirement of " + programme + " has an empty name.");
    }
    return name;
  }

  private static BiFunction<Due, Integer, Integer> span(String what) {
    return (due, days) ->
        Limits.count("days of the " + what + " of " + due.name(), days, 1, Limits.MAX_SPAN);
  }

  private static List<Window> inOrder(List<Window> windows) {
    return windows.stream()
        .sorted(Comparator.comparingInt(Window::first).thenComparingInt(Window::last))
        .toList();
  }

  /** The equipment that it needs. */
  public String programme() {
    return programme;
  }

  /** Its own name, or else its programme. */
  public String name() {
    return getOr(NAME, programme);
  }

  public OptionalInt period() {
    return getInt(PERIOD);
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

  /** Its own penalty; empty where the instance's holds. */
  public OptionalDouble penalty() {
    return getDouble(PENALTY);
  }

  public OptionalInt target() {
    return getInt(TARGET);
  }

  /** In the order of their first days. They may overlap. */
  public List<Window> windows() {
    return getOr(WINDOWS, List.of());
  }

  public List<Quota> quotas() {
    return getOr(QUOTAS, List.of());
  }

  /** Whether it has the programme and the name for which an edge's own fields stand. */
  boolean isPlain() {
    return programme.equals(Requirement.INSPECTION) && name().equals(programme);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Due that && programme.equals(that.programme) && hasFieldsOf(that);
  }

  @Override
  public int hashCode() {
    return 31 * programme.hashCode() + hashOfFields();
  }

  @Override
  public String toString() {
    return programme + fieldsAsText();
  }
}

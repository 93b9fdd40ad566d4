package pcarp.api.io;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;

/**
 * What the user supplies or overrides when an instance is loaded. Immutable: each {@code with}
 * method returns a copy.
 */
public final class InstanceOptions {
  private OptionalInt vehicles = OptionalInt.empty();
  private OptionalInt fallbackVehicles = OptionalInt.empty();
  private OptionalInt days = OptionalInt.empty();
  private OptionalInt period = OptionalInt.empty();
  private OptionalDouble penalty = OptionalDouble.empty();
  private OptionalInt maxRest = OptionalInt.empty();
  private List<String> starts = List.of();
  private @Nullable LocalDate firstDay;
  private Set<DayOfWeek> workdays = Set.of();
  private Map<String, String> columns = Map.of();
  private Map<String, String> hints = Map.of();
  private boolean standIns = true;

  private InstanceOptions() {}

  /** Takes the instance as it is. */
  public static InstanceOptions none() {
    return new InstanceOptions();
  }

  private InstanceOptions with(Consumer<InstanceOptions> change) {
    InstanceOptions copy = new InstanceOptions();
    copy.vehicles = vehicles;
    copy.fallbackVehicles = fallbackVehicles;
    copy.days = days;
    copy.period = period;
    copy.penalty = penalty;
    copy.maxRest = maxRest;
    copy.starts = starts;
    copy.firstDay = firstDay;
    copy.workdays = workdays;
    copy.columns = columns;
    copy.hints = hints;
    copy.standIns = standIns;
    change.accept(copy);
    return copy;
  }

  public OptionalInt vehicles() {
    return vehicles;
  }

  public InstanceOptions withVehicles(int count) {
    return with(copy -> copy.vehicles = OptionalInt.of(count));
  }

  /** The fleet to assume where neither the file nor the user gives one. */
  public OptionalInt fallbackVehicles() {
    return fallbackVehicles;
  }

  public InstanceOptions withFallbackVehicles(int count) {
    return with(copy -> copy.fallbackVehicles = OptionalInt.of(count));
  }

  public OptionalInt days() {
    return days;
  }

  public InstanceOptions withDays(int count) {
    return with(copy -> copy.days = OptionalInt.of(count));
  }

  /** The period of edges that have none. The reader applies it, as it knows which those are. */
  public OptionalInt period() {
    return period;
  }

  public InstanceOptions withPeriod(int count) {
    if (count < 1) {
      throw PcarpException.badInput("--period is " + count + ". It must be 1 day or more.");
    }
    return with(copy -> copy.period = OptionalInt.of(count));
  }

  public OptionalDouble penalty() {
    return penalty;
  }

  public InstanceOptions withPenalty(double value) {
    return with(copy -> copy.penalty = OptionalDouble.of(value));
  }

  public OptionalInt maxRest() {
    return maxRest;
  }

  public InstanceOptions withMaxRest(int count) {
    return with(copy -> copy.maxRest = OptionalInt.of(count));
  }

  /** Start stations that replace the instance's; empty to keep those. */
  public List<String> starts() {
    return starts;
  }

  public InstanceOptions withStarts(List<String> stations) {
    return with(copy -> copy.starts = List.copyOf(stations));
  }

  public Optional<LocalDate> firstDay() {
    return Optional.ofNullable(firstDay);
  }

  public InstanceOptions withFirstDay(LocalDate date) {
    return with(copy -> copy.firstDay = date);
  }

  /** Workdays that replace the instance's; empty to keep those. */
  public Set<DayOfWeek> workdays() {
    return workdays;
  }

  public InstanceOptions withWorkdays(Set<DayOfWeek> weekdays) {
    return with(copy -> copy.workdays = Set.copyOf(weekdays));
  }

  /** For a table: the header that holds each field, such as {@code minutes} for {@code cost}. */
  public Map<String, String> columns() {
    return columns;
  }

  public InstanceOptions withColumn(String field, String header) {
    return with(copy -> copy.columns = plus(columns, field, header));
  }

  /** Answers to what a file leaves open, for its reader: {@code sheet}, {@code decimal}, ... */
  public Map<String, String> hints() {
    return hints;
  }

  public InstanceOptions withHint(String key, String value) {
    return with(copy -> copy.hints = plus(hints, key, value));
  }

  /** Whether a named instance whose graph is missing may be replaced by a generated one. */
  public boolean standIns() {
    return standIns;
  }

  public InstanceOptions withStandIns(boolean allowed) {
    return with(copy -> copy.standIns = allowed);
  }

  private static Map<String, String> plus(Map<String, String> map, String key, String value) {
    Map<String, String> all = new TreeMap<>(map);
    all.put(key, value);
    return Collections.unmodifiableMap(all);
  }
}

package pcarp.api.analysis;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Shift;

/** What one crew does on one day, or was told to do. */
public final class Duty {
  private final Crew crew;
  private final Instance instance;
  private final int day;
  private final Shift shift;
  private final int start;
  private final boolean isBaseline;

  Duty(Crew crew, int day, Shift shift, int start, boolean isBaseline) {
    this.crew = crew;
    this.day = day;
    this.shift = shift;
    this.start = start;
    this.isBaseline = isBaseline;
    instance = crew.instance;
  }

  public Crew crew() {
    return crew;
  }

  /** Counted from 0. */
  public int day() {
    return day;
  }

  public Optional<LocalDate> date() {
    return instance.dates().dateOf(day);
  }

  public String from() {
    return instance.label(crew.itineraries.start(shift, start));
  }

  /** Where it spends the night. */
  public String to() {
    return instance.label(crew.itineraries.end(shift, start));
  }

  public boolean isRest() {
    return shift.isRest();
  }

  /** Whether it has to rest. A baseline does not say why a vehicle rested. */
  public boolean isOff() {
    return !isBaseline && instance.isOff(crew.vehicle(), day);
  }

  /** Whether it must stay as it is, in this plan or in the next. */
  public boolean isPinned() {
    return instance.isPinned(crew.vehicle(), day) || crew.pinnedInRailway.contains(day);
  }

  /** None on a day of rest, and at most one without a range. */
  public List<Crossing> crossings() {
    return crew.itineraries.crossings(
        crew.vehicle(), shift, start, due -> Standing.counts(crew.check, due, day));
  }

  public Work work() {
    return Work.of(crossings());
  }

  /** What its travel costs, with the price of the shift. */
  public double cost() {
    return isRest() ? 0 : crew.cost(work(), 1);
  }

  /** The stations at which it reverses, in order. */
  public List<String> reversals() {
    return crossings().stream()
        .filter(each -> each.reversal().isPresent())
        .map(Crossing::from)
        .toList();
  }

  /** Its itinerary. */
  public List<EdgeRun> runs() {
    return crew.itineraries.runs(crossings());
  }

  /** The track whose requirements it serves. */
  public List<EdgeRun> inspected() {
    return inspectedExcept(Set.of());
  }

  /** The indices of that track's edges. */
  public Set<Integer> inspectedEdges() {
    return crossings().stream()
        .filter(Crossing::isPass)
        .map(Crossing::index)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The names of all that its {@link #runs} record. */
  public List<String> records() {
    return instance.features().contains(Feature.PROGRAMMES)
        ? runs().stream().flatMap(run -> run.records().stream()).distinct().sorted().toList()
        : List.of();
  }

  /** The requirements that are due, and get a pass. */
  Set<Requirement> served() {
    return crossings().stream()
        .flatMap(each -> each.recorded().stream())
        .filter(Requirement::asksForPasses)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Whether it differs from what the crew was told. */
  public boolean isChanged() {
    return instance.isChanged(crew.vehicle(), day, shift);
  }

  /** What the crew was told, if that was something else. */
  public Optional<Duty> was() {
    return isChanged() ? Optional.of(crew.baseline(day)) : Optional.empty();
  }

  /** What the crew was told to record on this day, and now does not. */
  public List<EdgeRun> dropped() {
    return was().map(old -> old.inspectedExcept(served())).orElse(List.of());
  }

  private List<EdgeRun> inspectedExcept(Set<Requirement> others) {
    return crew.itineraries.runs(
        crossings().stream().map(each -> each.except(others)).filter(Crossing::isPass).toList());
  }
}

package pcarp.api.railway;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.Vehicle;
import pcarp.api.railway.CalendarEntry.Action;
import pcarp.api.railway.CalendarEntry.Source;

/**
 * What outlives every plan, in dates. An instance is one {@link #window} on it. That carries the
 * railway along, and holds its track and its fleet, whose ids and names are used here. Methods,
 * models and bounds see only the instance.
 *
 * @param timeline its first day is that of the instance
 * @param ahead the shifts that stand after the instance's last day. The first to have a date holds
 * @param announced by vehicle, the dates to come on which an earlier plan gave it a shift that does
 *     not stand ahead. Where the plan has none either, it is cancelled
 * @param revision higher than that of any earlier plan: see {@link #nextRevision}. 0 if it is not
 *     known
 * @param knownUntil the last day of a plan that held its calendar only as days' numbers
 */
public record Railway(
    Timeline timeline,
    RailwayCalendar calendar,
    InspectionLog log,
    List<Roster> ahead,
    Map<String, Days> announced,
    Reading reading,
    int revision,
    Optional<LocalDate> knownUntil) {
  private static final Instant REVISION_ZERO = Instant.parse("2026-01-01T00:00:00Z");

  public Railway {
    ahead = List.copyOf(ahead);
    announced = Map.copyOf(announced);
  }

  /** For a plan that is made now: the seconds since 2026, and at least one more than before. */
  public static int nextRevision(int before, Instant now) {
    return (int) Math.max(before, Duration.between(REVISION_ZERO, now).toSeconds()) + 1;
  }

  /** Whether an earlier plan has left anything in it. */
  public boolean hasPast() {
    return !log.equals(InspectionLog.EMPTY) || !ahead.isEmpty() || !announced.isEmpty();
  }

  /** A railway with no past, whose first plan has so many days. */
  public static Railway first(
      Timeline timeline, List<CalendarEntry> entries, int cycle, Reading reading, int revision) {
    return new Railway(
        timeline,
        new RailwayCalendar(entries, timeline.date(0), cycle),
        InspectionLog.EMPTY,
        List.of(),
        Map.of(),
        reading,
        revision,
        Optional.empty());
  }

  /**
   * The railway of an instance: the one that it carries, and whatever its own days state beyond
   * that. So an instance that was edited, or never had a railway, loses nothing, and nothing is
   * guessed.
   */
  public static Railway of(Instance instance) {
    Railway carried =
        instance
            .railway()
            .filter(
                railway ->
                    instance.dates().firstDay().isEmpty()
                        || instance.dates().equals(railway.timeline.dates()))
            .orElseGet(() -> blank(instance));
    return new Railway(
        carried.timeline,
        carried.calendar.plus(carried.unexplainedDays(instance)),
        instance.isOpen() ? carried.log.with(carried.unloggedPasses(instance)) : carried.log,
        carried.ahead,
        carried.announced,
        carried.reading,
        carried.revision,
        carried.knownUntil);
  }

  private static Railway blank(Instance instance) {
    Timeline timeline = new Timeline(instance.dates());
    List<Edge> edges = instance.edges();
    return new Railway(
        timeline,
        new RailwayCalendar(List.of(), timeline.date(0), instance.isOpen() ? 0 : instance.days()),
        InspectionLog.EMPTY,
        List.of(),
        Map.of(),
        Reading.unknown(
            IntStream.range(0, edges.size())
                .allMatch(edge -> edges.get(edge).id().equals(String.valueOf(edge + 1)))),
        0,
        Optional.of(timeline.date(instance.days() - 1)));
  }

  /** What may have come from an option is filed as that, since no table may then replace it. */
  private List<CalendarEntry> unexplainedDays(Instance instance) {
    CalendarWindow window = calendar.window(timeline, instance.days(), !instance.isOpen());
    Source ofClosures = instance.baseline().isEmpty() ? Source.TRACK : Source.OPTION;
    List<CalendarEntry> more = new ArrayList<>();
    for (Edge edge : instance.edges()) {
      beyond(window.closed(edge.id()), edge.closedDays(), instance)
          .ifPresent(
              days ->
                  more.add(new CalendarEntry(Action.CLOSE, List.of(edge.id()), days, ofClosures)));
    }
    beyond(window.everybodyOff(instance.fleet()), instance.daysOff(), instance)
        .ifPresent(days -> more.add(new CalendarEntry(Action.OFF, List.of(), days, Source.OPTION)));
    for (Vehicle vehicle : instance.fleet()) {
      List<String> name = List.of(vehicle.name());
      beyond(window.off(vehicle.name()), vehicle.daysOff(), instance)
          .ifPresent(days -> more.add(new CalendarEntry(Action.OFF, name, days, Source.OPTION)));
    }
    return more;
  }

  private Optional<Days> beyond(BitSet explained, List<Integer> stated, Instance instance) {
    List<Integer> others = stated.stream().filter(day -> !explained.get(day - 1)).toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(
            instance.isOpen() || calendar.cycle() != instance.days()
                ? Days.ofDates(others.stream().map(day -> timeline.date(day - 1)))
                : Days.ofNumbers(others));
  }

  /** A plan with a baseline was replanned, so its last inspections may only have been planned. */
  private List<InspectionLog.Entry> unloggedPasses(Instance instance) {
    Map<String, Integer> logged =
        hasPast() || !calendar.origin().equals(timeline.date(0))
            ? daysSinceLast(instance.edges())
            : Map.of();
    return instance.edges().stream()
        .filter(
            edge ->
                edge.last().orElse(Integer.MAX_VALUE)
                    < logged.getOrDefault(edge.id(), Integer.MAX_VALUE))
        .map(
            edge ->
                new InspectionLog.Entry(
                    timeline.date(-edge.last().orElseThrow()),
                    "",
                    instance.baseline().isEmpty(),
                    List.of(edge.id())))
        .toList();
  }

  /** By id. Track that was never inspected has been due since it was first known to need it. */
  private Map<String, Integer> daysSinceLast(List<Edge> edges) {
    Map<String, InspectionLog.Entry> latest = log.latestBefore(timeline.date(0));
    Map<String, LocalDate> since = dueSince();
    Map<String, Integer> days = new HashMap<>();
    for (Edge edge : edges) {
      InspectionLog.Entry entry = latest.get(edge.id());
      OptionalInt period = edge.period();
      if (entry != null || period.isPresent()) {
        long ago =
            entry != null
                ? -timeline.onOrBefore(entry.date())
                : (long) Math.max(period.orElseThrow(), edge.minGap())
                    - timeline.onOrAfter(since.getOrDefault(edge.id(), calendar.origin()));
        days.put(edge.id(), (int) Math.min(ago, Limits.maxSpan()));
      }
    }
    return days;
  }

  /** By id, when an edge was laid or first given a period, if that was after the first plan. */
  public Map<String, LocalDate> dueSince() {
    Map<String, LocalDate> since = new HashMap<>();
    log.formerTrack().stream()
        .filter(old -> old.period() == 0)
        .forEach(old -> since.put(old.id(), old.until()));
    return since;
  }

  /**
   * Makes a draft, which has the track and the fleet, a window of so many days on this railway from
   * its first day: with the calendar's closures and days off, and if it is open, with the log's
   * last inspections.
   */
  public InstanceBuilder window(InstanceBuilder draft, int days) {
    if (draft.dates().firstDay().isPresent()) {
      draft.dates(timeline.dates());
    }
    if (draft.isOpen()) {
      Map<String, Integer> last = daysSinceLast(draft.edges());
      draft.edges(draft.edges().stream().map(edge -> withLast(edge, last)).toList());
    }
    return calendar.window(timeline, days, !draft.isOpen()).layOver(draft).days(days).railway(this);
  }

  private static Edge withLast(Edge edge, Map<String, Integer> last) {
    Integer days = last.get(edge.id());
    return days == null || (edge.period().isEmpty() && edge.minGap() == 1)
        ? edge.without(Edge.LAST)
        : edge.withLast(days);
  }

  /** With what has been said and done since. */
  public Railway withPast(RailwayCalendar said, InspectionLog done) {
    return new Railway(timeline, said, done, ahead, announced, reading, revision, knownUntil);
  }

  /** The same railway, seen from a later day. */
  public Railway from(int day) {
    return new Railway(
        timeline.from(day), calendar, log, ahead, announced, reading, revision, knownUntil);
  }

  /** The same railway, with each of its days on the date that another timeline gives it. */
  public Railway movedTo(Timeline other) {
    UnaryOperator<LocalDate> move = date -> other.date(timeline.onOrAfter(date));
    UnaryOperator<String> same = UnaryOperator.identity();
    Map<String, Days> moved = new HashMap<>();
    announced.forEach((vehicle, days) -> moved.put(vehicle, days.moved(move)));
    return new Railway(
        other,
        new RailwayCalendar(
            calendar.entries().stream()
                .map(entry -> entry.withDays(entry.days().moved(move)))
                .toList(),
            move.apply(calendar.origin()),
            calendar.cycle()),
        log.mapped(same, move),
        ahead.stream().map(roster -> roster.mapped(same, same, move)).toList(),
        moved,
        reading,
        revision,
        knownUntil.map(move));
  }
}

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
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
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
 * @param awayBefore by vehicle, the nights running that it had spent away from its home before last
 *     night. A replan of the same morning needs them if it is told of another last night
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
    Orders orders,
    Map<String, Integer> awayBefore,
    Reading reading,
    int revision,
    Optional<LocalDate> knownUntil) {
  private static final Instant REVISION_ZERO = Instant.parse("2026-01-01T00:00:00Z");

  public Railway {
    ahead = List.copyOf(ahead);
    announced = Map.copyOf(announced);
    awayBefore = Map.copyOf(awayBefore);
  }

  /** For a plan that is made now: the seconds since 2026, and at least one more than before. */
  public static int nextRevision(int before, Instant now) {
    return (int) Math.max(before, Duration.between(REVISION_ZERO, now).toSeconds()) + 1;
  }

  /** Whether an earlier plan has left anything in it. */
  public boolean hasPast() {
    return !log.equals(InspectionLog.EMPTY)
        || !ahead.isEmpty()
        || !announced.isEmpty()
        || !orders.jobs().isEmpty();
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
        Orders.NONE,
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
        instance.isOpen() ? carried.logWithLasts(instance.toBuilder()) : carried.log,
        carried.ahead,
        carried.announced,
        carried.isFirst() ? statedOrders(instance, carried.timeline) : carried.orders,
        carried.awayBefore,
        carried.reading,
        carried.revision,
        carried.knownUntil);
  }

  /** Whether no replan has made it. */
  private boolean isFirst() {
    return !hasPast() && calendar.origin().equals(timeline.date(0));
  }

  private static Orders statedOrders(Instance instance, Timeline timeline) {
    Map<String, Days> pins = new HashMap<>();
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      if (!instance.pinned(vehicle).isEmpty()) {
        pins.put(
            instance.vehicle(vehicle).name(),
            Days.ofDates(instance.pinned(vehicle).stream().map(day -> timeline.date(day - 1))));
      }
    }
    return new Orders(pins, List.of(), Orders.statedWindows(instance.edges()));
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
        Orders.NONE,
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
  private InspectionLog logWithLasts(InstanceBuilder draft) {
    List<Edge> edges = orders.withoutJobs(draft.edges());
    Map<RequirementId, Integer> lasts = RequirementId.lasts(edges);
    if (!isFirst()) {
      DueWindow logged = new DueWindow(this, draft, 1, LaterPasses.NONE);
      Map<RequirementId, Due> dues = RequirementId.dues(edges);
      lasts
          .entrySet()
          .removeIf(
              last ->
                  logged
                      .daysSinceLast(
                          last.getKey(),
                          dues.getOrDefault(last.getKey(), Due.of(last.getKey().programme())))
                      .filter(days -> days <= last.getValue())
                      .isPresent());
    }
    boolean recorded = draft.baseline().isEmpty();
    List<InspectionLog.Entry> unlogged = new ArrayList<>();
    lasts.forEach(
        (id, days) ->
            unlogged.addAll(
                InspectionLog.Entry.of(timeline.date(-days), "", recorded, List.of(id))));
    return log.with(unlogged);
  }

  /** When a requirement was first given a period, if that was after the first plan. */
  public Map<RequirementId, LocalDate> dueSince() {
    Map<RequirementId, LocalDate> since = new HashMap<>();
    log.formerTrack().stream()
        .filter(old -> old.due().period().isEmpty())
        .forEach(old -> since.put(old.requirement(), old.until()));
    return since;
  }

  /** The windows of a requirement, by its quotas or as stated, with a date from one to another. */
  public List<DatedWindow> windows(RequirementId id, Due due, LocalDate from, LocalDate to) {
    return Stream.concat(
            due.quotas().stream().map(quota -> DatedWindow.of(quota, from, to)),
            orders.windows().getOrDefault(id, List.of()).stream()
                .map(window -> DatedWindow.of(window, this, from, to)))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Makes a draft, which has the track and the fleet, a window of so many days on this railway from
   * its first day, with the calendar's closures and days off. If it is open, it also has the jobs,
   * the log's last inspections, and a window for each span of a quota that still lacks passes. A
   * span that runs past the last day asks for those that could not be made afterwards.
   */
  public InstanceBuilder window(InstanceBuilder draft, int days) {
    return window(draft, days, LaterPasses.NONE);
  }

  /** The same, where shifts stand after the last day. */
  public InstanceBuilder window(InstanceBuilder draft, int days, LaterPasses later) {
    if (draft.dates().firstDay().isPresent()) {
      draft.dates(timeline.dates());
    }
    if (draft.isOpen()) {
      draft.edges(new DueWindow(this, draft, days, later).edges());
    }
    return calendar.window(timeline, days, !draft.isOpen()).layOver(draft).days(days).railway(this);
  }

  /**
   * Gives the quotas of a draft their windows on a railway that it begins, and so has no log. Each
   * last inspection counts as a pass of its span. Windows that are stated stand, since they may
   * know more.
   */
  public InstanceBuilder layQuotasOver(InstanceBuilder draft) {
    if (!draft.isOpen()
        || RequirementId.dues(draft.edges()).values().stream()
            .allMatch(due -> due.quotas().isEmpty())) {
      return draft;
    }
    Map<RequirementId, Due> windowed =
        RequirementId.dues(
            new DueWindow(
                    withPast(calendar, logWithLasts(draft)),
                    draft,
                    draft.days().orElseThrow(),
                    LaterPasses.NONE)
                .edges());
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : draft.edges()) {
      edges.add(
          edge.withDues(
              edge.dues().stream()
                  .map(
                      due ->
                          due.quotas().isEmpty() || !due.windows().isEmpty()
                              ? due
                              : due.withWindows(
                                  windowed
                                      .getOrDefault(RequirementId.of(edge, due), due)
                                      .windows()))
                  .toList()));
    }
    return draft.edges(edges);
  }

  /** With other shifts that crews have been told of. */
  public Railway withAnnounced(Map<String, Days> told) {
    return new Railway(
        timeline, calendar, log, ahead, told, orders, awayBefore, reading, revision, knownUntil);
  }

  /** With what has been said and done since. */
  public Railway withPast(RailwayCalendar said, InspectionLog done) {
    return new Railway(
        timeline, said, done, ahead, announced, orders, awayBefore, reading, revision, knownUntil);
  }

  /** The same railway, seen from a later day. */
  public Railway from(int day) {
    return new Railway(
        timeline.from(day),
        calendar,
        log,
        ahead,
        announced,
        orders,
        awayBefore,
        reading,
        revision,
        knownUntil);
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
        orders.moved(move),
        awayBefore,
        reading,
        revision,
        knownUntil.map(move));
  }
}

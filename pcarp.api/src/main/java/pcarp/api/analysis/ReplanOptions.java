package pcarp.api.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.CopyOnChange;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry.Action;

/**
 * What has happened since a plan was made, and how far ahead to plan. Immutable: each {@code with}
 * method returns a copy.
 *
 * <p>Texts are written as for the command {@code replan}. A day is a date, or is counted from 1 as
 * in the saved plan, and on past the end of a cycle. A vehicle is its name or its number from 1,
 * and a section an edge's id, {@code FROM-TO} or {@code A..VIA..B}.
 */
public final class ReplanOptions extends CopyOnChange<ReplanOptions> {
  /** Days to close, open, take off or put on, as the option of that name writes them. */
  public record CalendarChange(Action action, String text) {}

  /** Days to pin, or else to unpin, as {@code VEHICLE:DAYS}. */
  public record PinChange(boolean pins, String text) {}

  private final String today;
  private OptionalInt days = OptionalInt.empty();
  private boolean freeEnd;
  private List<String> missed = List.of();
  private @Nullable Path done;
  private List<String> at = List.of();
  private List<CalendarChange> calendar = List.of();
  private @Nullable Path track;
  private InstanceOptions tables = InstanceOptions.none();
  private OptionalDouble changeCost = OptionalDouble.empty();
  private List<PinChange> pins = List.of();
  private List<String> moves = List.of();
  private int freeze;
  private List<String> jobs = List.of();
  private List<String> droppedJobs = List.of();

  private ReplanOptions(String today) {
    this.today = today;
  }

  /** Plans from a day on, with nothing gone wrong. */
  public static ReplanOptions today(String day) {
    return new ReplanOptions(day);
  }

  /** The day that becomes day 1. */
  public String today() {
    return today;
  }

  private static <T> List<T> plus(List<T> list, Stream<T> more) {
    return Stream.concat(list.stream(), more).toList();
  }

  /** The length of the new horizon; empty for that of the saved plan. */
  public OptionalInt days() {
    return days;
  }

  public ReplanOptions withDays(int count) {
    return with(copy -> copy.days = OptionalInt.of(count));
  }

  /** Whether the old rota need not be able to go on after the new horizon. */
  public boolean freeEnd() {
    return freeEnd;
  }

  public ReplanOptions withFreeEnd(boolean value) {
    return with(copy -> copy.freeEnd = value);
  }

  public List<String> missed() {
    return missed;
  }

  /** Adds shifts before today that inspected nothing, each as {@code VEHICLE:DAYS}. */
  public ReplanOptions withMissed(String... shifts) {
    return with(copy -> copy.missed = plus(missed, Stream.of(shifts)));
  }

  public Optional<Path> done() {
    return Optional.ofNullable(done);
  }

  /** A table of edge and date: what was really inspected, in place of the plan's past. */
  public ReplanOptions withDone(Path table) {
    return with(copy -> copy.done = table);
  }

  public List<String> at() {
    return at;
  }

  /** Adds where vehicles stand this morning, each as {@code VEHICLE=STATION}. */
  public ReplanOptions withAt(String... places) {
    return with(copy -> copy.at = plus(at, Stream.of(places)));
  }

  /** In their order, in which a later one overrules an earlier one. */
  public List<CalendarChange> calendarChanges() {
    return calendar;
  }

  /** Adds changes, each as {@code SECTION:DAYS} or {@code VEHICLE:DAYS}, as its action needs. */
  public ReplanOptions withChange(Action action, String... more) {
    Stream<CalendarChange> changes = Stream.of(more).map(text -> new CalendarChange(action, text));
    return with(copy -> copy.calendar = plus(calendar, changes));
  }

  /** Adds closures, each as {@code SECTION:DAYS}. */
  public ReplanOptions withClosure(String... more) {
    return withChange(Action.CLOSE, more);
  }

  /** Adds days off, each as {@code VEHICLE:DAYS}, or as {@code DAYS} for everybody. */
  public ReplanOptions withOff(String... more) {
    return withChange(Action.OFF, more);
  }

  public Optional<Path> track() {
    return Optional.ofNullable(track);
  }

  /** Today's track, in place of the saved one. */
  public ReplanOptions withTrack(Path file) {
    return with(copy -> copy.track = file);
  }

  public InstanceOptions tables() {
    return tables;
  }

  /** Today's fleet, possessions, holidays and prices, and how to read today's track. */
  public ReplanOptions withTables(InstanceOptions options) {
    return with(copy -> copy.tables = options);
  }

  /** The price of a changed shift; empty for a tenth of the cost of the saved plan's mean shift. */
  public OptionalDouble changeCost() {
    return changeCost;
  }

  public ReplanOptions withChangeCost(double price) {
    return with(copy -> copy.changeCost = OptionalDouble.of(price));
  }

  /** In their order, in which a later one overrules an earlier one. */
  public List<PinChange> pinChanges() {
    return pins;
  }

  /**
   * Adds shifts or rests that stay as planned, in later plans too: each as {@code VEHICLE:DAYS}, or
   * as {@code DAYS} for everybody.
   */
  public ReplanOptions withPin(String... days) {
    return withPinChanges(true, days);
  }

  /** Takes pins back, each written as for {@link #withPin}. */
  public ReplanOptions withUnpin(String... days) {
    return withPinChanges(false, days);
  }

  private ReplanOptions withPinChanges(boolean pin, String[] days) {
    Stream<PinChange> changes = Stream.of(days).map(text -> new PinChange(pin, text));
    return with(copy -> copy.pins = plus(pins, changes));
  }

  public List<String> moves() {
    return moves;
  }

  /**
   * Adds moves within the new horizon, each as {@code VEHICLE:DAY=VEHICLE:DAY}, which are made in
   * their order. The first day's shift changes places with the second's, and is pinned there.
   */
  public ReplanOptions withMove(String... more) {
    return with(copy -> copy.moves = plus(moves, Stream.of(more)));
  }

  /** How many days from today on stay as planned, in this plan alone; 0 for none. */
  public int freeze() {
    return freeze;
  }

  /** A frozen shift that can no longer be driven is named in a notice, and planned anew. */
  public ReplanOptions withFreeze(int days) {
    if (days < 0) {
      throw PcarpException.badInput("--freeze is " + days + ". It must be 0 days or more.");
    }
    return with(copy -> copy.freeze = days);
  }

  public List<String> jobs() {
    return jobs;
  }

  /**
   * Adds track to inspect once within a range of days, each as {@code SECTION:DAYS} or {@code
   * PROGRAMME@SECTION:DAYS}.
   */
  public ReplanOptions withJob(String... more) {
    return with(copy -> copy.jobs = plus(jobs, Stream.of(more)));
  }

  public List<String> droppedJobs() {
    return droppedJobs;
  }

  /** Takes back what is left to do of the railway's jobs, each by its name or its number. */
  public ReplanOptions withDroppedJob(String... more) {
    return with(copy -> copy.droppedJobs = plus(droppedJobs, Stream.of(more)));
  }
}

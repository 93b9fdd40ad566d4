package pcarp.api.railway;

import java.util.List;

/**
 * One thing that was said about some days.
 *
 * @param targets the ids of edges, or the name of a vehicle; for days off, none is everybody
 * @param section the track as the user named it, by which track that is laid later is found too
 */
public record CalendarEntry(
    Action action, List<String> targets, Days days, Source source, String section) {
  /** What is said, by the name of the option that says it. */
  public enum Action {
    CLOSE,
    OPEN,
    OFF,
    ON;

    public boolean concernsTrack() {
      return this == CLOSE || this == OPEN;
    }

    public boolean takesBack() {
      return this == OPEN || this == ON;
    }
  }

  /** Who said it. A table of today replaces only what that table said before. */
  public enum Source {
    TRACK,
    FLEET,
    POSSESSIONS,
    HOLIDAYS,
    OPTION
  }

  public CalendarEntry {
    targets = List.copyOf(targets);
  }

  public CalendarEntry(Action action, List<String> targets, Days days, Source source) {
    this(action, targets, days, source, "");
  }

  public CalendarEntry withTargets(List<String> others) {
    return new CalendarEntry(action, others, days, source, section);
  }

  public CalendarEntry withDays(Days others) {
    return new CalendarEntry(action, targets, others, source, section);
  }
}

package pcarp.engine.replan;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Railway;

/**
 * A plan without a railway holds its closures and days off as numbers, which do not say what rule
 * made them. Nothing is guessed, so the user is told how to state the rule once days lie beyond it.
 */
final class StatedDays {
  private StatedDays() {}

  /** The last day of such a plan, for as long as a later horizon may be the first to pass it. */
  static Optional<LocalDate> stillInDoubt(
      Railway railway, NewHorizon horizon, Consumer<String> notices) {
    // Without dates, a cycle's numbers are all that was ever said.
    railway
        .knownUntil()
        .filter(
            last -> horizon.calendar().firstDay().isPresent() || railway.calendar().cycle() == 0)
        .filter(last -> horizon.timeline().date(horizon.end() - 1).isAfter(last))
        .ifPresent(
            last ->
                note(
                    railway,
                    horizon.name(last),
                    horizon.calendar().firstDay().isPresent(),
                    notices));
    return railway.knownUntil().filter(last -> !horizon.firstDay().isAfter(last));
  }

  private static void note(Railway railway, String last, boolean dated, Consumer<String> notices) {
    List<CalendarEntry> entries = railway.calendar().entries();
    String afterwards =
        railway.calendar().cycle() > 0 ? "those days come again in each cycle" : "there are none";
    if (entries.stream().anyMatch(entry -> !entry.action().concernsTrack())) {
      notices.accept(
          "The first plan holds its days off only as days up to %s, so after that %s. To state the rule, give replan --off%s or --fleet FILE; --on takes a day back."
              .formatted(last, afterwards, dated ? " sat,sun, --holidays FILE" : ""));
    }
    if (entries.stream().anyMatch(entry -> entry.action().concernsTrack())) {
      notices.accept(
          "The first plan holds its closures only as days up to %s, so after that %s. To state them, give replan --close, --possessions FILE or --track FILE; --open takes one back."
              .formatted(last, afterwards));
    }
  }
}

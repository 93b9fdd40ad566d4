package pcarp.shell.print;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import pcarp.api.Dates;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Rota;
import pcarp.lib.notation.DayText;
import pcarp.lib.text.Words;

/**
 * What to tell each crew: the days that differ from its baseline, and the shifts after that ends.
 */
public final class ChangeText {
  private static final int TRACK_WIDTH = 56;
  private static final int MOST_DAYS = 1_000;
  private static final int MOST_DAYS_ON_SCREEN = 40;

  private ChangeText() {}

  /** A block for each crew. Where the shifts are too many to take in, just their days. */
  public static String of(Rota rota, boolean onScreen) {
    List<Crew> crews = rota.crews();
    int days =
        crews.stream().mapToInt(crew -> crew.changes().size() + crew.newShifts().size()).sum();
    if (days <= (onScreen ? MOST_DAYS_ON_SCREEN : MOST_DAYS)) {
      return crews.stream().map(ChangeText::block).collect(Collectors.joining("\n\n"));
    }
    Dates dates = rota.plan().instance().dates();
    Function<List<Duty>, String> when =
        duties ->
            " ("
                + DayText.inSentence(duties.stream().map(duty -> duty.day() + 1).toList(), dates)
                + ")";
    return crews.stream().map(crew -> heading(crew, when)).collect(Collectors.joining("\n"))
        + "\n--out writes every shift as .html, .xlsx or .csv, with the changes marked.";
  }

  private static String heading(Crew crew, Function<List<Duty>, String> when) {
    List<Duty> changed = crew.changes();
    List<Duty> added = crew.newShifts();
    return crew.title()
        + ": "
        + (changed.isEmpty()
            ? "no change"
            : Words.count(changed.size(), "changed day") + when.apply(changed))
        + (added.isEmpty()
            ? ""
            : ", and %s%s after the old plan's end"
                .formatted(Words.count(added.size(), "new shift"), when.apply(added)));
  }

  private static String block(Crew crew) {
    String heading = heading(crew, any -> "");
    if (crew.changes().isEmpty() && crew.newShifts().isEmpty()) {
      return heading;
    }
    TextTable table = new TextTable().row("day", "", "from", "to", "inspects");
    for (Duty duty : crew.changes()) {
      row(table, PlanText.day(duty), "was", duty.was().orElseThrow());
      row(table, "", "now", duty);
      if (!duty.isRest() && !duty.dropped().isEmpty()) {
        table.row(
            "", "", "", "", "no longer " + new InspectedTrack(duty.dropped()).inBrief(TRACK_WIDTH));
      }
    }
    crew.newShifts().forEach(duty -> row(table, PlanText.day(duty), "new", duty));
    return heading + "\n" + table;
  }

  private static void row(TextTable table, String when, String which, Duty duty) {
    String track = duty.isRest() ? "" : new InspectedTrack(duty.inspected()).inBrief(TRACK_WIDTH);
    table.row(when, which, duty.from(), PlanText.destination(duty), track);
  }
}

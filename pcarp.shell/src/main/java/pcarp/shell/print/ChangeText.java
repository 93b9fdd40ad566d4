package pcarp.shell.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.lib.notation.DayText;
import pcarp.lib.text.Words;

/**
 * What to tell each crew: the days that differ from its baseline, and the shifts after that ends.
 */
public final class ChangeText {
  private static final int TRACK_WIDTH = 56;
  private static final int MOST_DAYS = 1_000;
  private static final int MOST_DAYS_ON_SCREEN = 40;

  private final Instance instance;
  private final int vehicle;
  private final Route route;
  private final List<Integer> changed = new ArrayList<>();
  private final List<Integer> added = new ArrayList<>();

  private ChangeText(Plan plan, int vehicle) {
    instance = plan.instance();
    this.vehicle = vehicle;
    route = plan.routes().get(vehicle);
    int told = instance.baseline().isEmpty() ? 0 : instance.baseline().get(vehicle).days();
    for (int day = 0; day < instance.days(); day++) {
      if (instance.isChanged(vehicle, day, route.shift(day))) {
        changed.add(day);
      } else if (day >= told && !route.shift(day).isRest()) {
        added.add(day);
      }
    }
  }

  /** A block for each crew. Where the shifts are too many to take in, just their days. */
  public static String of(Plan plan, boolean onScreen) {
    List<ChangeText> crews =
        IntStream.range(0, plan.routes().size())
            .mapToObj(vehicle -> new ChangeText(plan, vehicle))
            .toList();
    int days = crews.stream().mapToInt(crew -> crew.changed.size() + crew.added.size()).sum();
    if (days > (onScreen ? MOST_DAYS_ON_SCREEN : MOST_DAYS)) {
      return crews.stream().map(crew -> crew.heading(true)).collect(Collectors.joining("\n"))
          + "\n--out writes every shift as .html, .xlsx or .csv, with the changes marked.";
    }
    return crews.stream().map(ChangeText::block).collect(Collectors.joining("\n\n"));
  }

  private String heading(boolean withDays) {
    return PlanText.vehicle(instance, vehicle)
        + ": "
        + (changed.isEmpty() ? "no change" : count(changed, "changed day", withDays))
        + (added.isEmpty()
            ? ""
            : ", and " + count(added, "new shift", withDays) + " after the old plan's end");
  }

  private String count(List<Integer> days, String noun, boolean withDays) {
    return Words.count(days.size(), noun)
        + (withDays
            ? " ("
                + DayText.inSentence(days.stream().map(day -> day + 1).toList(), instance.dates())
                + ")"
            : "");
  }

  private String block() {
    if (changed.isEmpty() && added.isEmpty()) {
      return heading(false);
    }
    TextTable table = new TextTable().row("day", "", "from", "to", "inspects");
    int[] at = route.positions(instance);
    if (!changed.isEmpty()) {
      Route old = instance.baseline().get(vehicle);
      int[] wasAt = old.positions(instance);
      for (int day : changed) {
        row(table, when(day), "was", old.shift(day), wasAt[day], "rest");
        row(
            table,
            "",
            "now",
            route.shift(day),
            at[day],
            instance.isOff(vehicle, day) ? "off" : "rest");
      }
    }
    added.forEach(day -> row(table, when(day), "new", route.shift(day), at[day], "rest"));
    return heading(false) + "\n" + table;
  }

  private String when(int day) {
    return (day + 1) + PlanText.date(instance, day);
  }

  private void row(TextTable table, String when, String which, Shift shift, int from, String idle) {
    if (shift.isRest()) {
      table.row(when, which, instance.label(from), idle);
      return;
    }
    table.row(
        when,
        which,
        instance.label(from),
        instance.label(shift.end(instance, from)),
        new InspectedTrack(instance, shift, from).inBrief(TRACK_WIDTH));
  }
}

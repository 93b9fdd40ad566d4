package pcarp.shell.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.lib.text.Words;

/** The rota of a plan in shifts: a row for each shift, with its ends, time and inspections. */
final class ShiftRota {
  private static final List<String> HEAD =
      List.of("vehicle", "day", "from", "to", "time", "travel");
  private static final int PAGE_WIDTH = 120;
  private static final int LEAST_ROOM = 40;

  /** A plan with more inspections gives each shift one line. */
  private static final int MOST_IN_FULL = 1_000;

  /**
   * One shift, or some rests in a row.
   *
   * @param cells those under {@link #HEAD}
   */
  private record RotaRow(List<String> cells, Optional<InspectedTrack> track) {}

  private final Instance instance;
  private final boolean hasChanges;
  private final List<RotaRow> rows = new ArrayList<>();

  ShiftRota(Plan plan) {
    instance = plan.instance();
    hasChanges = plan.check().changedShifts() > 0;
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      add(vehicle, plan.routes().get(vehicle));
    }
  }

  private void add(int index, Route route) {
    String vehicle = PlanText.vehicle(instance, index);
    int[] at = route.positions(instance);
    int day = 0;
    while (day < instance.days()) {
      Shift shift = route.shift(day);
      int last = day;
      boolean off = instance.isOff(index, day);
      boolean changed = instance.isChanged(index, day, shift);
      while (shift.isRest()
          && last + 1 < instance.days()
          && route.shift(last + 1).isRest()
          && instance.isOff(index, last + 1) == off
          && instance.isChanged(index, last + 1, shift) == changed) {
        last++;
      }
      String when =
          (day + 1)
              + (last > day ? "-" + (last + 1) : "")
              + PlanText.date(instance, day)
              + (changed ? " *" : "");
      String from = instance.label(at[day]);
      rows.add(
          shift.isRest()
              ? new RotaRow(
                  List.of(vehicle, when, from, off ? "off" : "rest", "", ""), Optional.empty())
              : new RotaRow(
                  List.of(
                      vehicle,
                      when,
                      from,
                      instance.label(at[day + 1]),
                      Words.cost(shift.time(instance)),
                      Words.cost(shift.travelCost(instance))),
                  Optional.of(new InspectedTrack(instance, shift, at[day]))));
      day = last + 1;
    }
  }

  @Override
  public String toString() {
    int room =
        Math.max(LEAST_ROOM, PAGE_WIDTH - IntStream.range(0, HEAD.size()).map(this::width).sum());
    boolean inFull =
        rows.stream().flatMap(row -> row.track().stream()).mapToInt(InspectedTrack::edges).sum()
            <= MOST_IN_FULL;
    TextTable table = new TextTable().row(with(HEAD, "inspects"));
    for (RotaRow row : rows) {
      List<String> lines =
          row.track()
              .map(track -> inFull ? track.inFull(room) : List.of(track.inBrief(room)))
              .orElse(List.of(""));
      table.row(with(row.cells(), lines.get(0)));
      lines.stream()
          .skip(1)
          .forEach(line -> table.row(with(Collections.nCopies(HEAD.size(), ""), line)));
    }
    return table
        + (hasChanges ? "\n* differs from the baseline" : "")
        + (inFull ? "" : "\n--out writes every crossing, as .html, .xlsx or .csv.");
  }

  private int width(int column) {
    return 2
        + Stream.concat(Stream.of(HEAD), rows.stream().map(RotaRow::cells))
            .mapToInt(cells -> cells.get(column).length())
            .max()
            .orElseThrow();
  }

  private static List<String> with(List<String> cells, String last) {
    return Stream.concat(cells.stream(), Stream.of(last)).toList();
  }
}

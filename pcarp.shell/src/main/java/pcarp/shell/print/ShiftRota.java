package pcarp.shell.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Feature;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Rota;
import pcarp.lib.text.Words;

/** The rota of a plan in shifts: a row for each shift, with its ends, time and inspections. */
final class ShiftRota {

  private static final int PAGE_WIDTH = 120;
  private static final int LEAST_ROOM = 40;

  /** A plan with more inspections gives each shift one line. */
  private static final int MOST_IN_FULL = 1_000;

  /**
   * One shift, or some rests in a row.
   *
   * @param cells those under the head
   */
  private record RotaRow(
      List<String> cells, Optional<InspectedTrack> track, List<String> reversals) {}

  private final List<String> head =
      new ArrayList<>(List.of("vehicle", "day", "from", "to", "time", "travel"));
  private final boolean hasChanges;
  private final boolean hasPins;
  private final List<RotaRow> rows;

  ShiftRota(Rota rota) {
    hasChanges = rota.plan().check().changedShifts() > 0;
    Set<Feature> features = rota.plan().instance().features();
    hasPins = features.contains(Feature.PINS);
    if (features.contains(Feature.VEHICLE_RATES)) {
      head.add("cost");
    }
    rows = rota.crews().stream().flatMap(crew -> crew.rows().stream()).map(this::row).toList();
  }

  private RotaRow row(List<Duty> days) {
    Duty duty = days.get(0);
    String when =
        (duty.day() + 1)
            + (days.size() > 1 ? "-" + (duty.day() + days.size()) : "")
            + PlanText.date(duty.date())
            + (duty.isChanged() ? " *" : duty.isPinned() ? " !" : "");
    return new RotaRow(
        List.of(
                duty.crew().name().orElse(String.valueOf(duty.crew().vehicle() + 1)),
                when,
                duty.from(),
                PlanText.destination(duty),
                duty.isRest() ? "" : Words.cost(duty.work().time()),
                duty.isRest() ? "" : Words.cost(duty.work().travel()),
                duty.isRest() ? "" : Words.cost(duty.cost()))
            .subList(0, head.size()),
        duty.isRest() ? Optional.empty() : Optional.of(new InspectedTrack(duty.inspected())),
        duty.reversals());
  }

  @Override
  public String toString() {
    int room =
        Math.max(LEAST_ROOM, PAGE_WIDTH - IntStream.range(0, head.size()).map(this::width).sum());
    boolean inFull =
        rows.stream().flatMap(row -> row.track().stream()).mapToInt(InspectedTrack::edges).sum()
            <= MOST_IN_FULL;
    TextTable table = new TextTable().row(with(head, "inspects"));
    for (RotaRow row : rows) {
      List<String> lines =
          new ArrayList<>(
              row.track()
                  .map(track -> inFull ? track.inFull(room) : List.of(track.inBrief(room)))
                  .orElse(List.of("")));
      lines.addAll(reversals(row.reversals(), inFull, room));
      table.row(with(row.cells(), lines.get(0)));
      lines.stream()
          .skip(1)
          .forEach(line -> table.row(with(Collections.nCopies(head.size(), ""), line)));
    }
    return table
        + (hasChanges ? "\n* differs from the baseline" : "")
        + (hasPins ? "\n! is pinned" : "")
        + (inFull ? "" : "\n--out writes every crossing, as .html, .xlsx or .csv.");
  }

  /** Each station, in lines of about a width, or else their number. */
  private static List<String> reversals(List<String> stations, boolean inFull, int width) {
    if (stations.isEmpty() || !inFull) {
      return stations.isEmpty() ? List.of() : List.of(Words.count(stations.size(), "reversal"));
    }
    List<String> lines = new ArrayList<>(List.of("reverses at " + stations.get(0)));
    for (String station : stations.subList(1, stations.size())) {
      String line = lines.remove(lines.size() - 1) + ",";
      lines.addAll(
          line.length() + station.length() < width
              ? List.of(line + " " + station)
              : List.of(line, station));
    }
    return lines;
  }

  private int width(int column) {
    return 2
        + Stream.concat(Stream.of(head), rows.stream().map(RotaRow::cells))
            .mapToInt(cells -> cells.get(column).length())
            .max()
            .orElseThrow();
  }

  private static List<String> with(List<String> cells, String last) {
    return Stream.concat(cells.stream(), Stream.of(last)).toList();
  }
}

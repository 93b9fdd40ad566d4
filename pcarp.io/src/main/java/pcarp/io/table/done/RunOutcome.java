package pcarp.io.table.done;

import java.util.Arrays;
import java.util.List;
import pcarp.api.PcarpException;
import pcarp.io.Folding;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.SideHeader;

/** What became of a run, by a record's words for it. Of several columns, the worst holds. */
enum RunOutcome {
  INSPECTED(
      ",inspect,inspected,inspection,done,ok,okay,pass,passed,success,successful,complete,completed"
          + ",recorded,measured,valid,good,yes,true"),
  FAILED(
      "failed,fail,failure,aborted,cancelled,canceled,missed,skipped,incomplete,invalid,rejected"
          + ",error,not done,not inspected,not ok,nok,no data,no,false"),
  /** The other rows of a rota, so that a corrected one serves as a record. */
  NO_INSPECTION("transit,rest");

  static final List<String> COLUMNS = List.of("action", "result", "status");

  private final String words;

  RunOutcome(String words) {
    this.words = "," + words + ",";
  }

  static RunOutcome of(TableRow row, SideHeader header) {
    RunOutcome worst = INSPECTED;
    for (String field : COLUMNS) {
      int column = header.of(field);
      RunOutcome outcome = column < 0 ? INSPECTED : of(row.cell(column), header.row.name(column));
      worst = outcome.compareTo(worst) > 0 ? outcome : worst;
    }
    return worst;
  }

  private static RunOutcome of(TableCell cell, String column) {
    String word = Folding.of(cell.text());
    return Arrays.stream(values())
        .filter(outcome -> !word.contains(",") && outcome.words.contains("," + word + ","))
        .findFirst()
        .orElseThrow(
            () ->
                PcarpException.badInput(
                    "%s is %s, which does not say whether the track was inspected. Write inspect or ok, or else failed."
                        .formatted(column, cell.shown())));
  }
}

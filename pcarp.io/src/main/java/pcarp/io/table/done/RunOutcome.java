package pcarp.io.table.done;

import java.util.Arrays;
import pcarp.io.Folding;
import pcarp.io.table.value.Value;

/** What became of a run, by a record's words for it. Of several columns, the worst holds. */
enum RunOutcome {
  INSPECTED(
      ",inspect,inspected,inspection,done,ok,okay,pass,passed,success,successful,complete,completed"
          + ",recorded,measured,valid,good,yes,true"),
  FAILED(
      "failed,fail,failure,aborted,cancelled,canceled,missed,skipped,incomplete,invalid,rejected"
          + ",error,not done,not inspected,not ok,nok,no data,no,false"),
  /** The other rows of a rota, so that a corrected one serves as a record. */
  NO_INSPECTION("transit,reverse,rest");

  private final String words;

  RunOutcome(String words) {
    this.words = "," + words + ",";
  }

  static RunOutcome of(Value cell) {
    String word = Folding.of(cell.text());
    return Arrays.stream(values())
        .filter(outcome -> !word.contains(",") && outcome.words.contains("," + word + ","))
        .findFirst()
        .orElseThrow(
            () ->
                cell.error(
                    ", which does not say whether the track was inspected. Write inspect or ok, or else failed."));
  }
}

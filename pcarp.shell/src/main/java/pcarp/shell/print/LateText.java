package pcarp.shell.print;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Standing;
import pcarp.lib.notation.DueText;
import pcarp.lib.notation.PlanWords;
import pcarp.lib.text.Words;

/** A table of late requirements, and under it the rules that force them to be late. */
final class LateText {
  private static final int NAMED_FOR_A_CAUSE = 3;

  private final Rota rota;
  private final Instance instance;
  private final DueText dues;

  LateText(Rota rota) {
    this.rota = rota;
    instance = rota.plan().instance();
    dues = new DueText(instance);
  }

  String of(List<Standing> late, int most) {
    List<Standing> shown = late.subList(0, Math.min(most, late.size()));
    boolean lacking = shown.stream().anyMatch(each -> each.missingPasses() > 0);
    TextTable table =
        new TextTable()
            .row(
                "late edge",
                "id",
                "period",
                "longest interval",
                "late days",
                "penalties",
                "late from",
                lacking ? "lacks" : "");
    shown.forEach(each -> table.row(cells(each)));
    return PlanWords.lateness(late)
        + "\n"
        + table
        + (late.size() > most
            ? "\nand " + (late.size() - most) + " more; pcarp:check lists them all"
            : "")
        + causes(shown);
  }

  private List<String> cells(Standing standing) {
    Requirement due = standing.requirement().orElseThrow();
    OptionalInt longest = standing.longestInterval();
    OptionalInt period = due.asked().period();
    int from = standing.lateFrom().orElseThrow();
    return List.of(
        instance.label(due),
        instance.edges().get(due.edge()).id(),
        period.isPresent() ? String.valueOf(due.period()) : "-",
        longest.isPresent()
            ? String.valueOf(longest.getAsInt())
            : period.isEmpty() ? "-" : instance.inShifts() ? "never inspected" : "never crossed",
        String.valueOf(standing.lateDays()),
        Words.cost(standing.lateDays() * due.penalty()),
        PlanWords.day(from)
            + PlanText.date(instance, from)
            + (from < instance.days() ? "" : ", after the horizon"),
        dues.missing(standing).orElse(""));
  }

  /** A line for each cause, after the requirements that share it. */
  private String causes(List<Standing> late) {
    Map<String, List<String>> byCause = new LinkedHashMap<>();
    for (Standing each : late) {
      rota.cause(each)
          .map(cause -> DueText.cause(each, cause))
          .ifPresent(
              why -> byCause.computeIfAbsent(why, any -> new ArrayList<>()).add(dues.label(each)));
    }
    StringBuilder lines = new StringBuilder();
    byCause.forEach(
        (why, labels) ->
            lines
                .append('\n')
                .append((Words.some(labels, NAMED_FOR_A_CAUSE) + ". " + why).replace('\n', ' ')));
    return lines.toString();
  }
}

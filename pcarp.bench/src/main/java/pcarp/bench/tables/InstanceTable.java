package pcarp.bench.tables;

import static pcarp.lib.page.Html.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import pcarp.api.Status;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.bench.campaign.RunResult;
import pcarp.lib.text.Words;

/** The report's main table: a row for each instance, and a column for each method. */
record InstanceTable(Comparison comparison) {
  /** The header and the rows, with HTML in their cells. */
  List<List<String>> rows() {
    Campaign campaign = comparison.campaign();
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("instance", method -> text(campaign.label(method)).replace(" ", "<br>")));
    campaign.instances().forEach(each -> rows.add(row(each.name(), method -> cell(each, method))));
    return rows;
  }

  private List<String> row(String heading, Function<CampaignMethod, String> cell) {
    Stream<String> cells = comparison.campaign().methods().stream().map(cell);
    return Stream.concat(Stream.of(text(heading)), cells).toList();
  }

  private String cell(CampaignInstance instance, CampaignMethod method) {
    SeedResults cell = comparison.cell(instance, method);
    return cell.median().map(median -> figures(instance, method, median)).orElse("") + seeds(cell);
  }

  private String figures(CampaignInstance instance, CampaignMethod method, RunResult result) {
    String time = detail(MethodTable.time(result.seconds()));
    if (!result.status().hasSolution()) {
      String mark =
          switch (result.status()) {
            case INFEASIBLE -> "-";
            case TIMEOUT -> "*";
            default -> "error";
          };
      return "<span title=\"" + text(result.note()) + "\">" + mark + "</span>" + time;
    }
    String cost = Words.cost(result.cost());
    return (comparison.isBest(instance, result) ? "<b>" + cost + "</b>" : cost)
        + (result.foundBy().equals(method.strategy()) ? "" : detail("by " + result.foundBy()))
        + time
        + (result.status() == Status.OPTIMAL ? detail("proved") : percent("gap", result.gap()))
        + percent("dev.", comparison.deviation(instance, method, result));
  }

  private String seeds(SeedResults cell) {
    int seeds = comparison.campaign().seeds().size();
    List<RunResult> plans = cell.withPlans();
    if (seeds == 1 || plans.isEmpty()) {
      return "";
    }
    String span =
        Words.cost(plans.get(0).cost()) + " to " + Words.cost(plans.get(plans.size() - 1).cost());
    String range = cell.spread().orElse(0) == 0 ? "" : detail(span);
    return range + (plans.size() < seeds ? detail(plans.size() + " of " + seeds + " seeds") : "");
  }

  private static String percent(String name, OptionalDouble fraction) {
    return fraction.isPresent() ? detail(name + " " + Words.percent(fraction.getAsDouble())) : "";
  }

  private static String detail(String words) {
    return "<small>" + text(words) + "</small>";
  }
}

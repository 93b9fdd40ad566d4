package pcarp.bench.tables;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import pcarp.api.Status;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.bench.campaign.RunResult;
import pcarp.lib.text.Words;

/** How each method did over all instances, going by its median seed on each. */
public final class MethodTable {
  private record InstanceResult(CampaignInstance instance, SeedResults cell, RunResult median) {}

  private MethodTable() {}

  /** A header, and a row for each method. */
  public static List<List<String>> of(Comparison comparison) {
    Campaign campaign = comparison.campaign();
    List<Map<String, String>> rows =
        campaign.methods().stream().map(method -> row(comparison, method)).toList();
    List<List<String>> table = new ArrayList<>();
    table.add(List.copyOf(rows.get(0).keySet()));
    rows.forEach(row -> table.add(List.copyOf(row.values())));
    return table;
  }

  private static Map<String, String> row(Comparison comparison, CampaignMethod method) {
    List<InstanceResult> entries = new ArrayList<>();
    for (CampaignInstance instance : comparison.campaign().instances()) {
      SeedResults cell = comparison.cell(instance, method);
      cell.median().ifPresent(median -> entries.add(new InstanceResult(instance, cell, median)));
    }
    Map<String, String> row = new LinkedHashMap<>();
    row.put("method", comparison.campaign().label(method));
    row.put("instances", count(entries, e -> true));
    row.put("feasible", count(entries, e -> e.median().status().hasSolution()));
    row.put("best", count(entries, e -> comparison.isBest(e.instance(), e.median())));
    row.put("proved", count(entries, e -> e.median().status() == Status.OPTIMAL));
    row.put("repaired", count(entries, e -> e.median().foundBy().equals("repair")));
    for (Status status : List.of(Status.INFEASIBLE, Status.TIMEOUT, Status.ERROR)) {
      row.put(status.word(), count(entries, e -> e.median().status() == status));
    }
    row.put(
        "deviation", mean(entries, e -> comparison.deviation(e.instance(), method, e.median())));
    row.put("gap", mean(entries, e -> e.median().gap()));
    if (comparison.campaign().seeds().size() > 1) {
      row.put("spread", mean(entries, e -> e.cell().spread()));
    }
    OptionalDouble time = entries.stream().mapToDouble(e -> e.median().seconds()).average();
    row.put("time", time.isPresent() ? time(time.getAsDouble()) : "");
    return row;
  }

  private static String count(List<InstanceResult> entries, Predicate<InstanceResult> counts) {
    return String.valueOf(entries.stream().filter(counts).count());
  }

  private static String mean(
      List<InstanceResult> entries, Function<InstanceResult, OptionalDouble> fraction) {
    OptionalDouble mean =
        entries.stream().flatMapToDouble(entry -> fraction.apply(entry).stream()).average();
    return mean.isPresent() ? Words.percent(mean.getAsDouble()) : "";
  }

  public static String time(double seconds) {
    return Words.time(Duration.ofMillis(Math.round(1000 * seconds)));
  }
}

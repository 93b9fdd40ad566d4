package pcarp.bench.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.lib.text.Words;

/** Tells how a command differs from the one that started a folder's campaign. */
public final class Differences {
  private static final int MOST_SHOWN = 8;

  private Differences() {}

  /**
   * Refuses a grid that is not the stored campaign. The order of an axis does not count.
   *
   * @param stored gives the instances as the folder has them
   */
  public static void check(
      Path folder,
      Campaign campaign,
      Function<CampaignInstance, Instance> stored,
      ExpandedGrid expanded) {
    List<String> lines = between(campaign.asked(), expanded.asked());
    Map<String, Instance> proposed = new HashMap<>();
    expanded.instances().forEach((instance, content) -> proposed.put(instance.name(), content));
    for (CampaignInstance instance : campaign.instances()) {
      Instance now = proposed.get(instance.name());
      if (now != null) {
        between(stored.apply(instance), now)
            .forEach(line -> lines.add(instance.name() + ", " + line));
      }
    }
    if (!lines.isEmpty()) {
      throw PcarpException.badInput(
          folder
              + " holds a campaign with other settings:\n  "
              + some(lines, "\n  ")
              + "\nChoose another --out, or give --out alone to go on with that campaign.");
    }
  }

  private static List<String> between(Instance then, Instance now) {
    List<String> lines = between(facts(then), facts(now));
    IntStream.range(0, Math.min(then.edges().size(), now.edges().size()))
        .filter(edge -> !then.edges().get(edge).equals(now.edges().get(edge)))
        .limit(1)
        .mapToObj(e -> line("edge", then.edges().get(e).toString(), now.edges().get(e).toString()))
        .forEach(lines::add);
    return lines;
  }

  private static Map<String, List<String>> facts(Instance instance) {
    Map<String, List<String>> facts = new HashMap<>();
    facts.put("--days", List.of(String.valueOf(instance.days())));
    facts.put("--vehicles", List.of(String.valueOf(instance.vehicles())));
    facts.put("--penalty", List.of(Words.exact(instance.penalty())));
    facts.put("--max-rest", instance.maxRest().stream().mapToObj(String::valueOf).toList());
    facts.put("--start", instance.starts());
    facts.put("--range", instance.range().stream().mapToObj(Words::exact).toList());
    facts.put("--stabling", instance.stabling());
    facts.put("--shift-cost", List.of(Words.exact(instance.shiftCost())));
    facts.put("--reverse-time", List.of(Words.exact(instance.turns().reverseTime())));
    facts.put("--reverse-cost", List.of(Words.exact(instance.turns().reverseCost())));
    facts.put("--off", instance.daysOff().stream().map(String::valueOf).toList());
    facts.put("--fleet", instance.fleet().stream().map(String::valueOf).toList());
    facts.put("horizon", List.of(instance.isOpen() ? "open" : "a cycle"));
    facts.put("edges", List.of(String.valueOf(instance.edges().size())));
    return facts;
  }

  private static List<String> between(
      Map<String, List<String>> then, Map<String, List<String>> now) {
    Set<String> options = new TreeSet<>(then.keySet());
    options.addAll(now.keySet());
    List<String> lines = new ArrayList<>();
    for (String option : options) {
      List<String> old = then.getOrDefault(option, List.of());
      List<String> fresh = now.getOrDefault(option, List.of());
      if (old.stream().sorted().toList().equals(fresh.stream().sorted().toList())) {
        continue;
      }
      lines.add(
          Math.max(old.size(), fresh.size()) <= MOST_SHOWN
              ? line(option, some(old, ","), some(fresh, ","))
              : option + ": only there " + only(old, fresh) + "; only here " + only(fresh, old));
    }
    return lines;
  }

  private static String line(String what, String then, String now) {
    return what + ": " + then + " there, " + now + " here";
  }

  private static String only(List<String> these, List<String> those) {
    Set<String> others = new HashSet<>(those);
    return some(these.stream().filter(value -> !others.contains(value)).toList(), ",");
  }

  private static String some(List<String> values, String separator) {
    List<String> shown = new ArrayList<>(values.subList(0, Math.min(values.size(), MOST_SHOWN)));
    if (values.size() > MOST_SHOWN) {
      shown.add("and " + (values.size() - MOST_SHOWN) + " more");
    }
    return values.isEmpty() ? "none" : String.join(separator, shown);
  }
}

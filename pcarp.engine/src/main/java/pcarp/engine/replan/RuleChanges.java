package pcarp.engine.replan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.railway.InspectionLog.FormerTrack;
import pcarp.api.railway.RequirementId;

/** The requirements of the saved plan beside today's, under today's ids and without jobs. */
final class RuleChanges {
  private final Map<String, Edge> edgesBefore = new LinkedHashMap<>();
  private final Map<String, Edge> edgesNow = new LinkedHashMap<>();
  private final Map<RequirementId, Due> before;
  private final Map<RequirementId, Due> now;

  RuleChanges(Instance saved, TodaysRailway today) {
    for (Edge edge : today.orders().withoutJobs(saved.edges())) {
      String id = today.id().apply(edge.id());
      edgesBefore.put(id, id.equals(edge.id()) ? edge : edge.withId(id));
    }
    today.draft().edges().forEach(edge -> edgesNow.put(edge.id(), edge));
    before = RequirementId.dues(List.copyOf(edgesBefore.values()));
    now = RequirementId.dues(today.draft().edges());
  }

  /** Those that the saved plan lacks, and whose last inspection today's track does not state. */
  List<RequirementId> newWithoutLast() {
    return now.entrySet().stream()
        .filter(each -> !before.containsKey(each.getKey()) && each.getValue().last().isEmpty())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** What the log must remember of those that are new, gone, or due by another rule from a date. */
  List<FormerTrack> formerTrack(LocalDate today) {
    Map<String, Edge> edges = new LinkedHashMap<>(edgesNow);
    edges.putAll(edgesBefore);
    Set<RequirementId> changed = new LinkedHashSet<>(before.keySet());
    changed.addAll(now.keySet());
    changed.removeIf(id -> rule(id, before).equals(rule(id, now)));
    // The log also knows of track that came or went without any requirement.
    edges.values().stream()
        .filter(edge -> edge.dues().isEmpty())
        .filter(edge -> edgesBefore.containsKey(edge.id()) != edgesNow.containsKey(edge.id()))
        .forEach(edge -> changed.add(RequirementId.plain(edge.id())));
    List<FormerTrack> former = new ArrayList<>();
    for (RequirementId id : changed) {
      Edge edge = requireNonNull(edges.get(id.edge()));
      former.add(
          new FormerTrack(id.edge(), edge.from(), edge.to(), edge.cost(), rule(id, before), today));
    }
    return former;
  }

  /** Just what tells whether it is late. The least gap does so only for a quota. */
  private static Due rule(RequirementId id, Map<RequirementId, Due> dues) {
    Due rule = Due.of(id.programme()).withName(id.name());
    Due due = dues.getOrDefault(id, rule);
    rule = due.get(Due.PERIOD).map(rule::withPeriod).orElse(rule);
    return due.quotas().isEmpty() ? rule : rule.withQuotas(due.quotas()).withMinGap(due.minGap());
  }
}

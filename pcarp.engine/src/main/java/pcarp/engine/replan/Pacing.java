package pcarp.engine.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Window;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;
import pcarp.engine.documents.DefaultPenalty;

/**
 * Begins a quota's passes in good time. Those of a whole network fall due on one day, and may take
 * far longer than an {@link Outlook} sees. So each that is drawing near gets a window in the days
 * that are kept, at a price above any trip and far below a late day. The search then takes those
 * that fit together best, and no plan is called late for the others.
 */
final class Pacing {
  /** Times the days that the inspections alone would take, to allow for transit and other work. */
  private static final int LEAD = 6;

  private static final int LONGEST_LEAD = 366;

  /** How much dearer a late day becomes, so that no number of early passes outweighs it. */
  private static final double PRECEDENCE = 1000;

  private static final double HIGHEST_PRICE = 1e12;

  private Pacing() {}

  /** An outlook, of which so many days are kept. */
  static Instance of(Instance outlook, int kept) {
    List<Requirement> waiting =
        outlook.requirements().stream()
            .filter(each -> !each.asksForPasses() && !each.stated().quotas().isEmpty())
            .filter(each -> each.earliestPass() < kept)
            .toList();
    int days = Math.min(kept + lead(outlook), Limits.maxDays());
    if (waiting.isEmpty() || days <= outlook.days() || isLatenessCheap(outlook)) {
      return outlook;
    }
    Railway railway = outlook.railway().orElseThrow();
    Map<RequirementId, Due> later =
        RequirementId.dues(railway.window(outlook.toBuilder(), days).edges());
    int told = outlook.baseline().stream().mapToInt(Route::days).max().orElse(0);
    Plan planned = HeldShifts.asPlanned(outlook);

    Map<RequirementId, Due> paced = new HashMap<>();
    for (Requirement each : waiting) {
      RequirementId id = RequirementId.of(outlook.edges().get(each.edge()), each.stated());
      // The shifts that crews were told keep such passes, but are not changed for more.
      int free = planned.check().passDays(each).isEmpty() ? told + 1 : 1;
      later.getOrDefault(id, each.stated()).windows().stream()
          .findFirst()
          .map(window -> Math.max(window.first(), free))
          .filter(first -> first <= kept)
          .map(first -> new Window(first, kept, 1))
          .ifPresent(
              window ->
                  paced.put(
                      id,
                      each.stated()
                          .withWindows(List.of(window))
                          .withPenalty(outlook.penalty() / window.days())));
    }
    return paced.isEmpty() ? outlook : with(paced, outlook);
  }

  /** A user who puts a late day below a trip has asked for no care about it. */
  private static boolean isLatenessCheap(Instance outlook) {
    return outlook.penalty() < DefaultPenalty.applyTo(outlook).penalty();
  }

  /** For the programme whose quotas take longest. */
  private static int lead(Instance outlook) {
    Map<String, Double> work = new HashMap<>();
    Map<String, Double> daily = new HashMap<>();
    for (Requirement each : outlook.requirements()) {
      if (each.period() == 0 && !each.stated().quotas().isEmpty()) {
        work.merge(each.programme(), outlook.time(each.edge()), Double::sum);
        daily.computeIfAbsent(each.programme(), any -> dailyTime(outlook, each));
      }
    }
    double days =
        work.entrySet().stream()
            .filter(each -> daily.getOrDefault(each.getKey(), 0.0) > 0)
            .mapToDouble(each -> each.getValue() / daily.getOrDefault(each.getKey(), 0.0))
            .reduce(0, Math::max);
    return (int) Math.min(LONGEST_LEAD, Math.ceil(LEAD * days));
  }

  /** The mean of the ranges that are at work for a requirement's programme. */
  private static double dailyTime(Instance outlook, Requirement requirement) {
    return IntStream.range(0, outlook.vehicles())
            .filter(vehicle -> outlook.measures(vehicle, requirement))
            .mapToDouble(
                vehicle ->
                    outlook.range(vehicle)
                        * IntStream.range(0, outlook.days())
                            .filter(day -> !outlook.isOff(vehicle, day))
                            .count())
            .sum()
        / outlook.days();
  }

  private static Instance with(Map<RequirementId, Due> paced, Instance outlook) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : outlook.edges()) {
      edges.add(
          edge.withDues(
              edge.dues().stream()
                  .map(due -> paced.getOrDefault(RequirementId.of(edge, due), dearer(due)))
                  .toList()));
    }
    return outlook.toBuilder()
        .edges(edges)
        .targetPenalty(outlook.targetPenalty())
        .penalty(dearer(outlook.penalty()))
        .build();
  }

  private static Due dearer(Due due) {
    return due.get(Due.PENALTY).map(Pacing::dearer).map(due::withPenalty).orElse(due);
  }

  private static double dearer(double penalty) {
    return Math.min(HIGHEST_PRICE, PRECEDENCE * penalty);
  }
}

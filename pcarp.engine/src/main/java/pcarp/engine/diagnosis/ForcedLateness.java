package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.engine.clash.DayWords;
import pcarp.engine.clash.Restriction;
import pcarp.engine.clash.RuleSearch;
import pcarp.engine.clash.TrackRestrictions;
import pcarp.lib.graph.Backlog;
import pcarp.lib.graph.PassCounts;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.text.Words;

/** The proofs that every plan is late. */
final class ForcedLateness {
  private static final int MOST_CAUSES = 3;

  private final Instance instance;
  private final PossiblePasses possible;

  ForcedLateness(PossiblePasses possible) {
    this.possible = possible;
    instance = possible.instance();
  }

  /** Whether some edge is late even if no other is inspected. */
  boolean onSomeEdge() {
    return instance.requirements().stream().anyMatch(each -> possible.leastLate(each) > 0);
  }

  boolean isProved() {
    return onSomeEdge() || forWantOfTime().isPresent();
  }

  /** If the fleet has too little time for the passes that are due. */
  Optional<Obstacle> forWantOfTime() {
    return Workload.shortage(possible.travel(), Goal.NEVER_LATE, false)
        .or(
            () ->
                Backlog.of(possible).map(this::describe).map(text -> Obstacle.explained(text, "")))
        .or(
            () ->
                FleetTime.shortage(possible, new PassCounts(possible)::enough)
                    .map(time -> "Some track will be late. The passes that are due " + time.words())
                    .map(text -> Obstacle.explained(text, "")));
  }

  private String describe(Backlog backlog) {
    return "The track that is due up to %s takes a time of %s, but until then the fleet has only %s. Want of time brings %s or more"
        .formatted(
            DayWords.day(instance, backlog.day(), "day "),
            Words.cost(backlog.due()),
            Words.cost(backlog.available()),
            Words.count(backlog.lateDays(), "late day"));
  }

  /** For each of the first few causes, the edge that it makes latest and a count of the others. */
  List<Explanation> ofEdges(RuleSearch search) {
    List<Late> left =
        instance.requirements().stream()
            .map(requirement -> new Late(requirement, possible.leastLate(requirement)))
            .filter(late -> late.days > 0)
            .sorted(Comparator.comparingInt(late -> -late.days))
            .collect(Collectors.toCollection(ArrayList::new));
    List<Explanation> found = new ArrayList<>();
    while (!left.isEmpty() && found.size() < MOST_CAUSES && !search.isSpent()) {
      Explanation worst = Explanation.of(obstacle(left.remove(0)), possible, search);
      List<Late> alike = List.of();
      if (!left.isEmpty() && !worst.causes().isEmpty() && RuleSearch.areFew(worst.causes())) {
        PossiblePasses freed = search.examine(search.without(worst.causes().stream()));
        alike = left.stream().filter(other -> !other.holds(freed)).toList();
        left.removeAll(new HashSet<>(alike));
      }
      found.add(worst.followedBy(alike.isEmpty() ? "" : " That also makes " + others(alike)));
    }
    if (!left.isEmpty()) {
      found.add(
          new Explanation("The rules also make " + others(left), List.of(), Restriction.NO_EDGE));
    }
    return found;
  }

  /** The late days that a requirement has in every plan. */
  private record Late(Requirement requirement, int days) {
    boolean holds(PossiblePasses eased) {
      return eased.leastLate(requirement.in(eased.instance())) >= days;
    }
  }

  private Obstacle obstacle(Late late) {
    Requirement due = late.requirement;
    String words =
        "%s is due every %s%s. It will be late on %s or more"
            .formatted(
                TrackRestrictions.name(instance, due.edge()),
                due.period() == 1 ? "day" : due.period() + " days",
                instance.isOpen()
                    ? " and was last inspected " + Words.count(due.last(), "day") + " before day 1"
                    : "",
                Words.count(late.days, "day"));
    String afterwards = " Its next inspection is only on day " + due.next() + " after the horizon.";
    return new Obstacle(
        words, due.edge(), late::holds, due.next() > due.period() ? afterwards : "");
  }

  private String others(List<Late> some) {
    return (some.size() == 1
            ? TrackRestrictions.name(instance, some.get(0).requirement.edge())
            : Words.count(some.size(), "other edge"))
        + " late, on "
        + Words.count(some.stream().mapToLong(Late::days).sum(), "day")
        + (some.size() == 1 ? " or more." : " or more in all.");
  }
}

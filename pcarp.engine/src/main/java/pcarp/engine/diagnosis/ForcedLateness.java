package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.engine.clash.DayWords;
import pcarp.engine.clash.Restriction;
import pcarp.engine.clash.RuleSearch;
import pcarp.engine.clash.TrackRestrictions;
import pcarp.lib.graph.Backlog;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.notation.DueText;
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
                FleetTime.shortage(possible, this::enough)
                    .map(time -> "Some track will be late. The passes that are due " + time.words())
                    .map(text -> Obstacle.explained(text, "")));
  }

  /** The fewest passes that leave a requirement no later than it must be. */
  private int enough(Requirement due) {
    int forced = possible.leastLate(due);
    return forced == 0
        ? due.leastPasses()
        : Math.max(
            Goal.VALID.passes(due),
            -Math.floorDiv(forced - due.lateDaysWithoutPasses(), Math.max(1, due.period())));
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
    List<ForcedDays> left = ForcedDays.worstFirst(possible, instance.requirements());
    List<Explanation> found = new ArrayList<>();
    while (!left.isEmpty() && found.size() < MOST_CAUSES && !search.isSpent()) {
      Explanation worst = explain(left.remove(0), search);
      List<ForcedDays> alike = List.of();
      if (!left.isEmpty() && !worst.causes().isEmpty() && RuleSearch.areFew(worst.causes())) {
        // The same rules must be needed for the others, and be enough.
        PossiblePasses freed = search.examine(search.without(worst.causes().stream()));
        PossiblePasses bound = search.examine(search.withOnly(worst.causes()));
        alike = left.stream().filter(other -> !other.holds(freed) && other.holds(bound)).toList();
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

  /** A search that is cut short, as on a national network, names rules that it has not tested. */
  private Explanation explain(ForcedDays late, RuleSearch search) {
    Obstacle obstacle = obstacle(late);
    Explanation searched = Explanation.of(obstacle, possible, search);
    return Optional.of(late.requirement())
        .filter(any -> search.isSpent())
        .flatMap(due -> new DirectCauses(instance).of(due))
        .filter(cause -> cause.days() >= late.days())
        .map(
            cause ->
                new Explanation(
                    obstacle.words() + ": " + cause.rules() + ".", List.of(), obstacle.edge()))
        .orElse(searched);
  }

  private Obstacle obstacle(ForcedDays late) {
    Requirement due = late.requirement();
    List<String> asks = new ArrayList<>();
    if (due.asked().period().isPresent()) {
      asks.add("is due every " + (due.period() == 1 ? "day" : due.period() + " days"));
    }
    new DueText(instance).windows(due).ifPresent(passes -> asks.add("needs " + passes));
    if (instance.isOpen() && due.asked().last().isPresent()) {
      asks.add("was last inspected " + Words.count(due.last(), "day") + " before day 1");
    }
    String words =
        "%s %s. It will be late on %s or more"
            .formatted(
                TrackRestrictions.name(instance, due),
                Words.list(asks, "and"),
                Words.count(late.days(), "day"));
    String afterwards = " Its next inspection is only on day " + due.next() + " after the horizon.";
    return new Obstacle(
        words,
        due.edge(),
        late::holds,
        due.period() > 0 && due.next() > due.period() ? afterwards : "");
  }

  private String others(List<ForcedDays> some) {
    return (some.size() == 1
            ? TrackRestrictions.name(instance, some.get(0).requirement())
            : Words.count(some.size(), "other " + new DueText(instance).noun()))
        + " late, on "
        + Words.count(some.stream().mapToLong(ForcedDays::days).sum(), "day")
        + (some.size() == 1 ? " or more." : " or more in all.");
  }
}

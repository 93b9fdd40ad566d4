package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.lib.graph.Backlog;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.text.Words;

/** Finds the late days that the rules of an operating plan force, and the rules that do so. */
public final class ForcedLateness {
  /** A solve follows, and so this is far less than a clash gets. */
  private static final long EFFORT = 4_000_000;

  private static final int MOST_CAUSES = 3;

  /** Where these alone make an edge late, it is likely to lie in another part of the network. */
  private static final Set<Subject> PLACES =
      EnumSet.of(Subject.START, Subject.END, Subject.HOME, Subject.STABLING);

  private final Instance instance;
  private final PossiblePasses possible;
  private final int[] late;

  public ForcedLateness(Instance instance, PossiblePasses possible) {
    this.instance = instance;
    this.possible = possible;
    late = IntStream.range(0, instance.edges().size()).map(possible::leastLate).toArray();
  }

  /** Whether some edge is late even if no other is inspected. */
  public boolean onSomeEdge() {
    return IntStream.of(late).anyMatch(days -> days > 0);
  }

  /** A sentence, if the fleet has too little time for the passes that are due. */
  public Optional<String> forWantOfTime() {
    return Backlog.of(instance, possible)
        .map(this::describe)
        .or(
            () ->
                FleetTime.shortage(instance, possible, this::passes)
                    .map(
                        time ->
                            "Some track will be late. The passes that are due "
                                + time.words()
                                + "."));
  }

  private String describe(Backlog backlog) {
    return "The track that is due up to %s takes a time of %s, but until then the fleet has only %s. Want of time brings %s or more."
        .formatted(
            DayWords.day(instance, backlog.day(), "day "),
            Words.cost(backlog.due()),
            Words.cost(backlog.available()),
            Words.count(backlog.lateDays(), "late day"));
  }

  private int passes(int edge) {
    int avoidable = possible.lateWithoutPasses(edge) - late[edge];
    return instance.mustCross(edge)
        ? 1
        : -Math.floorDiv(-avoidable, Math.max(1, instance.period(edge)));
  }

  /** For each of the first few causes, the edge that it makes latest and a count of the others. */
  public List<String> ofEdges() {
    List<Integer> left =
        new ArrayList<>(
            IntStream.range(0, late.length)
                .filter(edge -> late[edge] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(edge -> -late[edge]))
                .toList());
    if (left.isEmpty()) {
      return List.of();
    }
    RuleSearch search = new RuleSearch(instance, EFFORT);
    List<String> sentences = new ArrayList<>();
    while (!left.isEmpty() && sentences.size() < MOST_CAUSES && !search.isSpent()) {
      int edge = left.remove(0);
      List<Restriction> causes =
          search.causesOf(
              new Obstacle("", edge, (eased, days) -> days.leastLate(edge) >= late[edge]));
      List<Integer> alike = List.of();
      if (!left.isEmpty() && !causes.isEmpty() && RuleSearch.areFew(causes)) {
        PossiblePasses freed = search.examine(search.without(causes.stream()));
        alike = left.stream().filter(other -> freed.leastLate(other) < late[other]).toList();
        left.removeAll(new HashSet<>(alike));
      }
      boolean onlyPlaces =
          !causes.isEmpty() && causes.stream().allMatch(rule -> PLACES.contains(rule.subject()));
      sentences.add(
          describe(edge, causes)
              + (onlyPlaces ? RuleClash.inParts(instance) : "")
              + (alike.isEmpty() ? "" : " That also makes " + others(alike)));
    }
    if (!left.isEmpty()) {
      sentences.add("The rules also make " + others(left));
    }
    return sentences;
  }

  private String describe(int edge, List<Restriction> causes) {
    Edge track = instance.edges().get(edge);
    String due =
        "is due every " + (instance.period(edge) == 1 ? "day" : instance.period(edge) + " days");
    if (instance.isOpen()) {
      due +=
          " and was last inspected "
              + Words.count(track.last().orElseThrow(), "day")
              + " before day 1";
    }
    boolean afterwards = instance.isOpen() && track.next() > instance.period(edge);
    return "%s %s. It will be late on %s or more%s%s"
        .formatted(
            TrackRestrictions.name(instance, edge),
            due,
            Words.count(late[edge], "day"),
            RuleSearch.listed(causes),
            afterwards
                ? " Its next inspection is only on day " + track.next() + " after the horizon."
                : "");
  }

  private String others(List<Integer> edges) {
    return (edges.size() == 1
            ? TrackRestrictions.name(instance, edges.get(0))
            : Words.count(edges.size(), "other edge"))
        + " late, on "
        + Words.count(edges.stream().mapToLong(edge -> late[edge]).sum(), "day")
        + (edges.size() == 1 ? " or more." : " or more in all.");
  }
}

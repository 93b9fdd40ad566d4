package pcarp.io;

import static java.util.Objects.requireNonNull;
import static pcarp.io.Source.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Requirement;
import pcarp.api.io.InstanceOptions;
import pcarp.lib.notation.Choices;
import pcarp.lib.text.Words;

/** The edges of a file as they are read, with the checks that every format needs. */
public final class EdgeList {
  private static final int NOTICES = 10;

  private final Source source;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, Long> lineOfId = new HashMap<>();
  private final Map<String, Long> lineOfStation = new LinkedHashMap<>();
  private long closedDays;
  private long characters;
  private long points;
  private BiPredicate<String, String> knownApart = (one, other) -> false;

  public EdgeList(Source source) {
    this.source = source;
  }

  /** The refusal of an edge too many. */
  public static PcarpException tooMany(Source source, long line) {
    return source.overLimit(
        line, "the network has", Limits.maxEdges(), "edge", "Split it, or join short stretches.");
  }

  /** Refuses too many closed days, counted over all edges up to a line. */
  public static void checkClosedDays(long closedDays, Source source, long line) {
    if (closedDays > Limits.maxClosedDays()) {
      throw source.overLimit(
          line,
          "the edges together have",
          Limits.maxClosedDays(),
          "closed day",
          "Remove the track that is never open.");
    }
  }

  /** The id of the next edge, where it has none of its own. */
  public String nextId() {
    return String.valueOf(edges.size() + 1);
  }

  public int size() {
    return edges.size();
  }

  public void add(Edge edge, long line) {
    if (edges.size() == Limits.maxEdges()) {
      throw tooMany(source, line);
    }
    FileLimits.checkName(edge.id(), source, line);
    FileLimits.checkName(edge.from(), source, line);
    FileLimits.checkName(edge.to(), source, line);
    characters += edge.id().length() + edge.from().length() + edge.to().length();
    FileLimits.checkCharacters(characters, source, line);
    Long earlier = lineOfId.putIfAbsent(edge.id(), line);
    if (earlier != null) {
      throw source
          .error(
              line,
              "%s has the id %s, as does the edge on %s %d. Give each edge its own, or in a table ignore the ids with --column id=."
                  .formatted(edge.label(), quote(edge.id()), source.unit(), earlier))
          .withChoices(Choices.noColumn("id"));
    }

    points += edge.course().size();
    FileLimits.checkPoints(points, source, line);
    lineOfStation.putIfAbsent(edge.from(), line);
    lineOfStation.putIfAbsent(edge.to(), line);
    edges.add(edge);
  }

  /** The edges so far. */
  public List<Edge> all() {
    return edges;
  }

  /**
   * Gives an edge, by its index, what could not be told when it was added, such as its closures.
   */
  public void change(int index, UnaryOperator<Edge> change) {
    Edge before = edges.get(index);
    Edge after = change.apply(before);
    closedDays += after.closedDays().size() - before.closedDays().size();
    checkClosedDays(closedDays, source, lineOf(before));
    edges.set(index, after);
  }

  private long lineOf(Edge edge) {
    return requireNonNull(lineOfId.get(edge.id()));
  }

  /** Refuses an edge that has a period, but no last inspection from which to count it. */
  public void requireLastInspections(InstanceOptions options, String advice) {
    // The caller fills the gaps, or may drop the track that has them.
    if (options.last().isPresent() || options.part().isPresent() || options.isUpdate()) {
      return;
    }
    List<Edge> lacking = edges.stream().filter(edge -> lackingLast(edge).isPresent()).toList();
    if (!lacking.isEmpty()) {
      throw source
          .error(
              lineOf(lacking.get(0)),
              "the horizon is open, but the last inspection of %s is not given%s. %s"
                  .formatted(
                      lacking.get(0).label()
                          + lackingLast(lacking.get(0))
                              .filter(name -> !name.equals(Requirement.INSPECTION))
                              .map(name -> " for " + quote(name))
                              .orElse(""),
                      lacking.size() == 1
                          ? ""
                          : ", nor that of " + Words.count(lacking.size() - 1, "more edge"),
                      advice))
          .withChoices(Choices.LAST);
    }
  }

  private static Optional<String> lackingLast(Edge edge) {
    return edge.dues().stream()
        .filter(due -> due.period().isPresent() && due.last().isEmpty())
        .map(Due::name)
        .findFirst();
  }

  /** Tells which ids that look alike are known to be two stations, and so need no notice. */
  public void knownApart(BiPredicate<String, String> test) {
    knownApart = test;
  }

  /**
   * All edges.
   *
   * @param days the length of the cycle, where it is not to be the longest period
   */
  public List<Edge> finish(OptionalInt days, Consumer<String> notices) {
    int cycle =
        days.orElseGet(
            () -> edges.stream().mapToInt(edge -> edge.longestSpan(Dates.NONE)).max().orElse(0));
    if (cycle > 0) {
      edges.forEach(edge -> checkWithinCycle(edge, cycle));
    }
    noteLookalikes(notices);
    return edges;
  }

  private void checkWithinCycle(Edge edge, int cycle) {
    List<Integer> closed = edge.closedDays();
    int last = closed.isEmpty() ? 0 : closed.get(closed.size() - 1);
    if (last > cycle) {
      throw source
          .error(
              lineOf(edge),
              "%s is closed on day %d, but the cycle has %s. Drop that day, or try --days %d."
                  .formatted(edge.label(), last, Words.count(cycle, "day"), last))
          .withChoices(Choices.days(last));
    }
  }

  private void noteLookalikes(Consumer<String> notices) {
    Map<String, String> spellings = new HashMap<>();
    int found = 0;
    for (Map.Entry<String, Long> station : lineOfStation.entrySet()) {
      String name = station.getKey();
      String first = spellings.putIfAbsent(Folding.withoutPunctuation(name), name);
      if (first != null && !knownApart.test(first, name) && ++found <= NOTICES) {
        notices.accept(
            source.place(station.getValue())
                + ": %s and %s (%s %d) differ only in case, accents or typography, and count as two"
                    .formatted(quote(name), quote(first), source.unit(), lineOfStation.get(first))
                + " stations. If they are one, spell them alike.");
      }
    }
    if (found > NOTICES) {
      notices.accept(source.name() + ": so do " + Words.count(found - NOTICES, "more name") + ".");
    }
  }
}

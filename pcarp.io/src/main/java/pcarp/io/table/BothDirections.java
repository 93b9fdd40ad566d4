package pcarp.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pcarp.api.Edge;
import pcarp.api.PcarpException.Choice;
import pcarp.io.Source;
import pcarp.io.field.EdgeFields;
import pcarp.io.field.FileField;
import pcarp.lib.text.Words;

/**
 * Track has no direction, but many exports list each stretch there and back. Where most stretches
 * stand in both directions, each such pair of rows is one edge. Rows with a direction are never a
 * pair.
 */
final class BothDirections {

  private static final String KEEP = "--keep-both-directions";
  private static final Comparator<ListedEdge> BY_COST =
      Comparator.comparingDouble(listed -> listed.edge().cost());

  private record Pair(ListedEdge earlier, ListedEdge later) {
    static Pair of(ListedEdge one, ListedEdge other) {
      return one.line() < other.line() ? new Pair(one, other) : new Pair(other, one);
    }
  }

  private final Source source;
  private final List<Pair> pairs = new ArrayList<>();

  private BothDirections(Source source) {
    this.source = source;
  }

  /** The rows without those that only list an earlier one backwards. */
  static List<ListedEdge> merge(List<ListedEdge> rows, Source source, Consumer<String> notices) {
    Map<EdgeEnds, List<ListedEdge>> byEnds = new HashMap<>();
    int between = 0;
    for (ListedEdge row : rows) {
      if (!row.edge().from().equals(row.edge().to())) {
        byEnds.computeIfAbsent(EdgeEnds.of(row.edge()), ends -> new ArrayList<>(2)).add(row);
        between++;
      }
    }
    BothDirections directions = new BothDirections(source);
    byEnds.values().stream().filter(group -> group.size() > 1).forEach(directions::pairUp);
    return directions.merge(rows, between - 2 * directions.pairs.size(), notices);
  }

  private List<ListedEdge> merge(List<ListedEdge> rows, int single, Consumer<String> notices) {
    if (pairs.size() <= single) {
      return rows;
    }
    pairs.sort(Comparator.comparingLong(pair -> pair.later().line()));
    pairs.forEach(this::checkAlike);
    Set<ListedEdge> backwards = Collections.newSetFromMap(new IdentityHashMap<>());
    pairs.forEach(pair -> backwards.add(pair.later()));
    notices.accept(
        "%s: the table lists track in both directions, so its %s make %s. %s makes an edge of each row."
            .formatted(
                source.name(),
                Words.count(rows.size(), "row"),
                Words.count(rows.size() - pairs.size(), "edge"),
                KEEP));
    return rows.stream().filter(row -> !backwards.contains(row)).toList();
  }

  /** Among parallel tracks, pairs those of the same cost first, and then whatever is left. */
  private void pairUp(List<ListedEdge> group) {
    Deque<ListedEdge> there = side(group, true);
    Deque<ListedEdge> back = side(group, false);
    List<ListedEdge> leftThere = new ArrayList<>();
    List<ListedEdge> leftBack = new ArrayList<>();
    while (!there.isEmpty() && !back.isEmpty()) {
      if (sameCost(there.peek(), back.peek())) {
        pairs.add(Pair.of(there.pop(), back.pop()));
      } else if (BY_COST.compare(there.peek(), back.peek()) < 0) {
        leftThere.add(there.pop());
      } else {
        leftBack.add(back.pop());
      }
    }
    leftThere.addAll(there);
    leftBack.addAll(back);
    for (int index = 0; index < Math.min(leftThere.size(), leftBack.size()); index++) {
      pairs.add(Pair.of(leftThere.get(index), leftBack.get(index)));
    }
  }

  private Deque<ListedEdge> side(List<ListedEdge> group, boolean forward) {
    return group.stream()
        .filter(row -> EdgeEnds.isForward(row.edge()) == forward)
        .sorted(BY_COST)
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  private void checkAlike(Pair pair) {
    Edge there = pair.earlier().edge();
    Edge back = pair.later().edge();
    Optional<String> difference =
        sameCost(pair.earlier(), pair.later())
            ? EdgeFields.ALL.stream()
                .filter(field -> !field.isAlike(there, back))
                .findFirst()
                .map(field -> "has another \"" + field.key() + "\" than")
                .or(
                    () ->
                        Optional.of("has other requirements than")
                            .filter(text -> !FileField.same(there.dues(), back.dues())))
            : Optional.of(
                "costs " + Words.exact(back.cost()) + ", against " + Words.exact(there.cost()));
    if (difference.isEmpty()) {
      return;
    }
    throw source
        .error(
            pair.later().line(),
            "%s %s in the other direction on %s %d. Make the two rows agree; or use --merge-repeats if they are one track, or %s if they are two."
                .formatted(
                    back.label(), difference.get(), source.unit(), pair.earlier().line(), KEEP))
        .withChoices(
            new Choice("They are one track", "--merge-repeats", "true"),
            new Choice("They are two tracks", KEEP, "true"));
  }

  private static boolean sameCost(ListedEdge one, ListedEdge other) {
    return FileField.same(one.edge().cost(), other.edge().cost());
  }
}

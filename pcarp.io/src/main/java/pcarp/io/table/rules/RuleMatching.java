package pcarp.io.table.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.PcarpException;
import pcarp.api.railway.RuleBook;
import pcarp.io.Source;
import pcarp.io.field.DueFields;
import pcarp.lib.notation.EdgeLookup;
import pcarp.lib.text.Words;

/** Finds the rules of each edge: for each programme, those that describe it most closely. */
public final class RuleMatching {
  /** The tag under which the rules without any are kept. */
  private static final String ANY = "";

  private final RuleBook book;
  private final Set<String> keys;
  private final Map<String, List<Rule>> byFirstTag = new HashMap<>();
  private final Map<Integer, List<Rule>> bySection = new HashMap<>();
  private final Set<RuleBook.Row> unused;
  private final List<String> programmes;
  private int unruled;

  /**
   * Understands a book.
   *
   * @param track is asked for only if some rule has a section
   * @param mayBeGone whether a section that the track lacks is no error, as once a line is lifted
   */
  public RuleMatching(
      RuleBook book, Dates calendar, Supplier<EdgeLookup> track, boolean mayBeGone) {
    this.book = book;
    keys = Tags.keys(book.rows().stream().flatMap(row -> row.tags().stream()));
    unused = new LinkedHashSet<>(book.rows());
    programmes = book.programmes();
    EdgeLookup lookup = null;
    for (RuleBook.Row row : book.rows()) {
      Rule rule = Rule.of(row, calendar, counted -> {});
      if (row.section().isEmpty()) {
        String first = Tags.inAnyCase(row.tags()).stream().findFirst().orElse(ANY);
        byFirstTag.computeIfAbsent(first, tag -> new ArrayList<>()).add(rule);
      } else {
        lookup = lookup == null ? track.get() : lookup;
        section(row, lookup, mayBeGone)
            .forEach(edge -> bySection.computeIfAbsent(edge, any -> new ArrayList<>()).add(rule));
      }
    }
  }

  private static List<Integer> section(RuleBook.Row row, EdgeLookup lookup, boolean mayBeGone) {
    try {
      return lookup.along(row.section());
    } catch (PcarpException e) {
      if (mayBeGone) {
        return List.of();
      }
      throw e.at(row.place());
    }
  }

  /** The requirements of an edge, by its index and its tags; empty if no rule speaks of it. */
  public Optional<List<Due>> dues(int edge, List<String> tags) {
    if (tags.equals(Tags.TRAVEL_ONLY)) {
      return Optional.of(List.of());
    }
    List<String> own = Tags.inAnyCase(tags);
    List<Rule> rules =
        Stream.concat(
                Stream.concat(Stream.of(ANY), own.stream())
                    .flatMap(tag -> byFirstTag.getOrDefault(tag, List.of()).stream()),
                bySection.getOrDefault(edge, List.of()).stream())
            .filter(rule -> own.containsAll(Tags.inAnyCase(rule.row().tags())))
            .sorted(Comparator.comparingInt(rule -> programmes.indexOf(rule.row().programme())))
            .toList();
    Map<String, Integer> highest = new HashMap<>();
    for (Rule rule : rules) {
      unused.remove(rule.row());
      highest.merge(rule.row().programme(), rule.precedence(), Math::max);
    }
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of(
            DueFields.merged(
                rules.stream()
                    .filter(
                        rule ->
                            rule.precedence() == highest.getOrDefault(rule.row().programme(), 0))
                    .flatMap(rule -> rule.due().stream())
                    .toList()));
  }

  /** The same, but a class that no rule knows is refused, since it may be misspelt. */
  public Optional<List<Due>> required(int edge, List<String> tags, String label) {
    Optional<List<Due>> dues = dues(edge, tags);
    if (dues.isEmpty()) {
      List<String> classes = tags.stream().filter(tag -> keys.contains(Tags.keyOf(tag))).toList();
      if (!classes.isEmpty()) {
        throw PcarpException.badInput(
            "%s has %s, which has no rule in any programme. The rules know %s. Correct it, or add a rule, with the interval \"none\" if it needs no inspection."
                .formatted(
                    label,
                    Tags.inWords(classes),
                    Source.some(
                        book.rows().stream()
                            .map(RuleBook.Row::tags)
                            .filter(some -> !some.isEmpty())
                            .distinct()
                            .map(Tags::inWords)
                            .toList(),
                        6)));
      }
      unruled++;
    }
    return dues;
  }

  /** Tells what found no partner, once all edges are matched. */
  public void note(Consumer<String> notices) {
    unused.stream()
        .findFirst()
        .ifPresent(
            row ->
                notices.accept(
                    "%s: no track falls under this rule%s."
                        .formatted(
                            row.place(),
                            unused.size() == 1
                                ? ""
                                : ", nor under " + Words.count(unused.size() - 1, "other"))));
    if (unruled > 0 && !book.isEmpty()) {
      notices.accept(
          "No rule speaks of %s. Without a period, such track is for travel only."
              .formatted(Words.count(unruled, "edge")));
    }
  }

  /** Where a book first asks for a programme. */
  public static Optional<String> place(RuleBook book, String programme) {
    return book.rows().stream()
        .filter(row -> row.programme().equals(programme))
        .map(RuleBook.Row::place)
        .findFirst();
  }
}

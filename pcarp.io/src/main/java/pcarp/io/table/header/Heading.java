package pcarp.io.table.header;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pcarp.io.Folding;

/** The words of a header cell, and the tests that {@link Column}s make of them. */
public final class Heading {
  private static final int LONGEST = 80;
  private static final int MOST_WORDS = 8;

  /** A shorter word counts only where it stands alone, and not as part of a compound. */
  private static final int SHORTEST_PART = 4;

  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
  private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern KM_PER_HOUR = Pattern.compile("km ?(?:/|_|per| ) ?h(?:our|r)?\\b");
  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");

  /** A column that ends in one of these names or sorts things, even where it does so by number. */
  private static final Set<String> LABELS =
      set(
          "id code no nr num number index row class type category zone line linie linha route year");

  /** With one of these a column gives a place or a moment, and neither a station nor an amount. */
  private static final Set<String> PLACES =
      set(
          "lat lon lng latitude longitude x y date valid datum stamp timestamp updated departure arrival shape st post");

  private final List<String> words;
  private final List<String> outsideBrackets;
  private final List<Heading> row;

  /** {@code row} has all the headings of the table, by the time that one is tested. */
  Heading(String text, List<Heading> row) {
    this.row = row;
    words = text.length() > LONGEST ? List.of() : wordsOf(text);
    outsideBrackets = words.isEmpty() ? words : wordsOf(BRACKETS.matcher(text).replaceAll(" "));
  }

  /** In lower case and without accents. {@code camelCase} is two words, and {@code km/h} one. */
  public static List<String> wordsOf(String text) {
    String folded = Folding.of(CAMEL_CASE.matcher(text).replaceAll(" "));
    return WORD.matcher(KM_PER_HOUR.matcher(folded).replaceAll("kmh"))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static Set<String> set(String list) {
    return Set.copyOf(List.of(list.split(" ", -1)));
  }

  /** The header is one of some names. Each is written as one word, and spaces part them. */
  public static Predicate<Heading> is(String names) {
    return is(names, "");
  }

  /** The same, whatever it has in brackets, and but for any of some other words. */
  public static Predicate<Heading> is(String names, String besides) {
    Set<String> wanted = set(names);
    Set<String> optional = set(besides);
    return heading ->
        heading.outsideBrackets.size() <= MOST_WORDS && heading.spells(wanted, optional, "", 0);
  }

  private boolean spells(Set<String> names, Set<String> optional, String start, int next) {
    if (next == outsideBrackets.size()) {
      return names.contains(start);
    }
    String word = outsideBrackets.get(next);
    return spells(names, optional, start + word, next + 1)
        || (optional.contains(word) && spells(names, optional, start, next + 1));
  }

  /** The header has one of some words, if only in brackets. */
  public static Predicate<Heading> has(String words) {
    Set<String> wanted = set(words);
    return heading -> !Collections.disjoint(wanted, heading.words);
  }

  /** The same, if only as part of a compound, such as {@code sectionlength}. */
  public static Predicate<Heading> holds(String parts) {
    Set<String> wanted = set(parts);
    return heading ->
        heading.words.stream()
            .anyMatch(word -> wanted.stream().anyMatch(part -> holds(word, part)));
  }

  /** A compound ends in its main word; only a long one is trusted at the start too. */
  private static boolean holds(String word, String part) {
    return word.equals(part)
        || (part.length() >= SHORTEST_PART && word.endsWith(part))
        || (part.length() > SHORTEST_PART && word.startsWith(part) && !word.startsWith("langen"));
  }

  /** Another header of the table passes a test. */
  public static Predicate<Heading> beside(Predicate<Heading> test) {
    return heading ->
        heading.row.stream().anyMatch(other -> !other.equals(heading) && test.test(other));
  }

  public boolean isPlace() {
    return !Collections.disjoint(words, PLACES);
  }

  /** Whether its column holds no amounts, even if it holds numbers. */
  public boolean isLabel() {
    return isPlace() || (!words.isEmpty() && LABELS.contains(words.get(words.size() - 1)));
  }
}

package pcarp.io.table.header;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Something that a table may say in a column, and the headers by which it is known.
 *
 * @param word what {@code --column} and advice call it
 * @param noun what a complaint about one of its cells calls it
 * @param names the tests of a header that names it. An earlier one outranks a later one
 * @param hint the test of a header that only hints at it, and is read with a notice
 */
public record Column(
    String word,
    String noun,
    Content content,
    List<Predicate<Heading>> names,
    Predicate<Heading> hint,
    Set<Trait> traits) {
  public enum Trait {
    /** It is read only with a range. */
    IN_SHIFTS,
    /** It says what a row is about, so {@code --column} holds only in the tables that have that. */
    KEY,
    /** One column may serve for several of these, as a time may be the cost. */
    SHARED
  }

  public static Column of(String word, Content content, Trait... traits) {
    return new Column(
        word, word.replace('-', ' '), content, List.of(), heading -> false, Set.of(traits));
  }

  /** With one more rank of headers. */
  public Column headed(Predicate<Heading> test) {
    return new Column(
        word, noun, content, Stream.concat(names.stream(), Stream.of(test)).toList(), hint, traits);
  }

  /** With a rank for each of some names, as {@link Heading#is} takes them. */
  public Column headedBestFirst(String names, String besides) {
    Column column = this;
    for (String name : names.split(" ", -1)) {
      column = column.headed(Heading.is(name, besides));
    }
    return column;
  }

  public Column hinted(Predicate<Heading> test) {
    Predicate<Heading> unfit = content.isNumber() ? Heading::isLabel : Heading::isPlace;
    return new Column(word, noun, content, names, test.and(unfit.negate()), traits);
  }

  public Column called(String other) {
    return new Column(word, other, content, names, hint, traits);
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The rank of a header, from 0; -1 for one that does not name it. */
  int rank(Heading heading) {
    for (int rank = 0; rank < names.size(); rank++) {
      if (names.get(rank).test(heading)) {
        return rank;
      }
    }
    return -1;
  }

  /** Each cell is looked up by its column, so the tests are left out of this. */
  @Override
  public int hashCode() {
    return word.hashCode();
  }
}

package pcarp.io.table.header;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pcarp.io.Folding;
import pcarp.lib.notation.DaySpans;

/**
 * What a header cell says, such as {@code Length (km)} or {@code Estação de origem}.
 *
 * @param rank where several columns offer the same field, the highest takes it
 */
public record ColumnHeading(TrackField field, int rank) {
  private static final int STATION_CODE = 0;
  private static final int SYNONYM = 1;
  private static final int OWN_NAME = 2;
  private static final int STATION_NAME = 3;
  private static final int LONGEST = 80;

  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
  private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");
  private static final Set<String> NAME = words("name nome");
  private static final Set<String> CODE = words("id code codigo cod uic");
  private static final Set<String> STATION =
      words("station stop node vertex city point estacao no vertice cidade ponto patio de da do");
  private static final Set<String> FILLER =
      words(
          "in of on per the em de do da por edge track stretch segment section link trecho aresta"
              + " via travel crossing inspection inspecao max maximum maximo");
  private static final Set<String> UNITS =
      words(
          "km m mi miles min minutes minutos eur euro euros usd gbp brl r reais d day days dia dias"
              + " h hours horas weeks semanas months meses years anos");

  /** Left out only of the headers of shifts, so that no table without a range reads otherwise. */
  private static final Set<String> SHIFT_UNITS =
      words("s sec secs seconds segundos mins hr hrs hour kmh kph kmph mph t tonnes");

  private static final Set<String> RULE_FILLER =
      words("is in of on at the da data date d day days dias week weeks months hours ago track");

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  public static Optional<ColumnHeading> of(String header) {
    if (header.isEmpty() || header.length() > LONGEST) {
      return Optional.empty();
    }
    String apart = CAMEL_CASE.matcher(header).replaceAll(" ");
    return parse(header)
        .or(() -> parse(apart))
        .or(() -> parseForShifts(apart))
        .or(() -> parseRule(apart));
  }

  /** The words of a header, in lower case and without accents. */
  public static List<String> wordsOf(String header) {
    return WORD.matcher(Folding.of(header)).results().map(word -> word.group()).toList();
  }

  /**
   * As {@link #wordsOf}, with {@code camelCase} as two words. None for what is too long to be a
   * header.
   */
  static List<String> partedWords(String header) {
    return header.length() > LONGEST
        ? List.of()
        : wordsOf(CAMEL_CASE.matcher(header).replaceAll(" "));
  }

  private static List<String> outsideBrackets(String header) {
    return wordsOf(BRACKETS.matcher(Folding.of(header)).replaceAll(" "));
  }

  private static Optional<ColumnHeading> parse(String header) {
    List<String> words = outsideBrackets(header);
    List<String> plain = without(words, FILLER);
    List<String> bare = without(plain, UNITS);
    return station(words, wordsOf(header))
        .or(
            () ->
                named(bare.isEmpty() ? plain : bare)
                    .filter(h -> !h.field().isStation() && !h.field().isForShifts()));
  }

  private static Optional<ColumnHeading> parseForShifts(String header) {
    List<String> plain = without(outsideBrackets(header), FILLER);
    List<String> bare = without(without(plain, UNITS), SHIFT_UNITS);
    return named(bare.isEmpty() ? plain : bare).filter(heading -> heading.field().givesTime());
  }

  private static Optional<ColumnHeading> parseRule(String header) {
    return named(List.of(key(header, RULE_FILLER)))
        .filter(heading -> TrackField.RULES.contains(heading.field()));
  }

  /** The words of a header, joined, without some words and what stands in brackets. */
  static String key(String header, Set<String> passedOver) {
    return header.length() > LONGEST
        ? ""
        : String.join(
            "", without(outsideBrackets(CAMEL_CASE.matcher(header).replaceAll(" ")), passedOver));
  }

  /** Whether a header says that its numbers are weeks. */
  public static boolean isInWeeks(String header) {
    return partedWords(header).stream()
        .anyMatch(word -> word.length() > 1 && DaySpans.isWeeks(word));
  }

  private static Optional<ColumnHeading> station(List<String> words, List<String> withBrackets) {
    List<String> core = without(without(words, NAME), CODE);
    List<String> end = without(core, STATION);
    // A lone letter or digit names an end only beside a word such as "station".
    if (words.size() == 1 && words.get(0).matches("[12ab]")) {
      return Optional.empty();
    }
    return named(end.isEmpty() ? core : end)
        .filter(heading -> heading.field().isStation())
        .map(
            heading ->
                !Collections.disjoint(withBrackets, NAME)
                    ? new ColumnHeading(heading.field(), STATION_NAME)
                    : !Collections.disjoint(withBrackets, CODE)
                        ? new ColumnHeading(heading.field(), STATION_CODE)
                        : heading);
  }

  private static Optional<ColumnHeading> named(List<String> words) {
    String key = String.join("", words);
    for (TrackField field : TrackField.values()) {
      if (!key.isEmpty() && (field.isCalled(key) || field.hasSynonym(key))) {
        return Optional.of(new ColumnHeading(field, field.isCalled(key) ? OWN_NAME : SYNONYM));
      }
    }
    return Optional.empty();
  }

  private static List<String> without(List<String> words, Set<String> unwanted) {
    return words.stream().filter(word -> !unwanted.contains(word)).toList();
  }

  boolean isSynonym() {
    return rank == SYNONYM;
  }

  boolean isStationCode() {
    return rank == STATION_CODE;
  }
}

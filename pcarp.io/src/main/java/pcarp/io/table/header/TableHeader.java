package pcarp.io.table.header;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;

/**
 * A header matched with the columns of one kind of table. The user's choice outranks a name, and a
 * name a hint. A doubt is an error, and what is left over gets a notice.
 */
public final class TableHeader {
  private static final int CHOSEN = -1;
  private static final int HINTED = Integer.MAX_VALUE;

  /** A place in the row, from 0, that could be a column. The lowest rank is the best. */
  private record Claim(int place, int rank) {}

  public final HeaderRow row;

  private final ColumnChoices choices;
  private final Map<Column, List<Claim>> claims = new LinkedHashMap<>();
  private final Map<Column, List<Integer>> chosen = new HashMap<>();
  private final Map<Column, Integer> read = new LinkedHashMap<>();

  /** A header that names two of the columns is the earlier one. */
  public TableHeader(HeaderRow row, List<Column> columns, ColumnChoices choices) {
    this.row = row;
    this.choices = choices;
    for (Column column : columns) {
      claims.put(column, new ArrayList<>());
      choices.in(row, column).ifPresent(places -> chosen.put(column, places));
      chosen.getOrDefault(column, List.of()).forEach(place -> claim(column, place, CHOSEN));
    }
    for (int place : row.headed()) {
      Heading heading = row.heading(place);
      List<Column> open =
          columns.stream()
              .filter(column -> !isChosen(column))
              .filter(
                  column ->
                      chosen.keySet().stream()
                          .allMatch(
                              other -> mayShare(column, other) || !all(other).contains(place)))
              .toList();
      open.stream()
          .filter(column -> column.rank(heading) >= 0)
          .findFirst()
          .ifPresentOrElse(
              column -> claim(column, place, column.rank(heading)),
              () ->
                  open.stream()
                      .filter(column -> column.hint().test(heading))
                      .forEach(column -> claim(column, place, HINTED)));
    }
  }

  private void claim(Column column, int place, int rank) {
    claims(column).add(new Claim(place, rank));
  }

  private List<Claim> claims(Column column) {
    return claims.getOrDefault(column, List.of());
  }

  private static boolean mayShare(Column one, Column other) {
    return one.is(Column.Trait.SHARED) && other.is(Column.Trait.SHARED);
  }

  boolean knows(String word) {
    return claims.keySet().stream().anyMatch(column -> column.word().equals(word));
  }

  boolean hasHeader(String choice) {
    return !row.called(choice, choices.byNumber()).isEmpty();
  }

  /** Whether {@code --column} speaks of it, if only to say that there is none. */
  public boolean isChosen(Column column) {
    return chosen.containsKey(column);
  }

  /** Whether some header names the column outright. */
  public boolean names(Column column) {
    return claims(column).stream().anyMatch(claim -> claim.rank() != HINTED);
  }

  /** Whether the user has chosen the column, or some header has its own name and no synonym. */
  public boolean hasOwnName(Column column) {
    return isChosen(column) || claims(column).stream().anyMatch(claim -> claim.rank() == 0);
  }

  /** Drops the claims of synonyms and hints. */
  public void keepOwnNames() {
    claims.values().forEach(list -> list.removeIf(claim -> claim.rank() > 0));
  }

  /** Settles a column as the one with this header, or as none, unless the user has chosen. */
  public void assignUnlessChosen(Column column, String header) {
    if (!isChosen(column)) {
      assign(column, row.called(header, false).stream().findFirst().orElse(-1));
    }
  }

  /** Whether some header names the column, or hints at it. */
  public boolean mentions(Column column) {
    return !claims(column).isEmpty();
  }

  /** How many of the columns are mentioned. */
  public int count() {
    return (int) claims.keySet().stream().filter(this::mentions).count();
  }

  /** Whether more than half of the headers are those of known columns. */
  public boolean isMostlyKnown() {
    return 2 * count() > row.headed().size();
  }

  /** The places with any claim to a column, the best first. */
  public List<Integer> all(Column column) {
    return claims(column).stream()
        .sorted(Comparator.comparingInt(Claim::rank))
        .map(Claim::place)
        .toList();
  }

  /** The places with the best claim to a column, of those whose values do not rule them out. */
  public List<Integer> candidates(Column column) {
    List<Claim> fitting = claims(column).stream().filter(claim -> fits(column, claim)).toList();
    return best(
        fitting.isEmpty()
            ? claims(column).stream().filter(claim -> claim.rank() != HINTED).toList()
            : fitting);
  }

  private static List<Integer> best(List<Claim> claims) {
    int best = claims.stream().mapToInt(Claim::rank).min().orElse(0);
    return claims.stream().filter(claim -> claim.rank() == best).map(Claim::place).toList();
  }

  /**
   * A hint needs numbers under it. So does a synonym of the cost, such as "weight", if it has
   * rivals.
   */
  private boolean fits(Column column, Claim claim) {
    if (claim.rank() == HINTED) {
      return isFree(column, claim.place())
          && (!column.content().isNumber() || row.sample(claim.place()).holdsNumbers());
    }
    return claim.rank() <= 0
        || column.content() != Content.PRICE
        || claims(column).size() == 1
        || row.sample(claim.place()).hasDigits();
  }

  private boolean isFree(Column column, int place) {
    return read.keySet().stream()
        .allMatch(other -> of(other) != place || other.equals(column) || mayShare(column, other));
  }

  /** Settles a column by other means than its header. -1 says that there is none. */
  public void assign(Column column, int place) {
    read.put(column, place);
  }

  /** Settles a column at a place to which no other then has a claim. */
  public void reserve(Column column, int place) {
    claims.values().forEach(list -> list.removeIf(claim -> claim.place() == place));
    assign(column, place);
  }

  /** Gives each column its place, once the table is to be read. */
  public void settle(boolean inShifts, Consumer<String> notices) {
    row.accept(notices);
    for (Column column : claims.keySet()) {
      List<Integer> places = read.containsKey(column) ? List.of() : candidates(column);
      if (places.isEmpty()) {
        continue;
      }
      if (inShifts || !column.is(Column.Trait.IN_SHIFTS)) {
        take(column, places, row.placed(notices));
      } else if (chosen.values().stream().noneMatch(places::equals)) {
        row.placed(notices)
            .accept(row.name(places.get(0)) + " is read only with --range, which plans in shifts.");
      }
    }
  }

  private void take(Column column, List<Integer> places, Consumer<String> notices) {
    int place = places.get(0);
    boolean hinted = claims(column).contains(new Claim(place, HINTED));
    if (places.size() > 1 && hinted && !column.is(Column.Trait.KEY)) {
      notices.accept(choice(column, places).text() + " Until then none is read.");
      return;
    }
    if (places.size() > 1) {
      throw row.error(choice(column, places));
    }
    if (isChosen(column)
        && chosen.keySet().stream()
            .anyMatch(other -> of(other) == place && !mayShare(column, other))) {
      throw row.error(row.name(place) + " is given for two fields. Give each its own --column.");
    }
    assign(column, place);
    if (hinted || !places.equals(best(claims(column)))) {
      notices.accept(
          "%s is read as the \"%s\" column; --column %2$s=HEADER chooses another, and --column %2$s= none."
              .formatted(row.name(place), column.word()));
    }
  }

  /** The place of a settled column, from 0; -1 where the table has none. */
  public int of(Column column) {
    return read.getOrDefault(column, -1);
  }

  public boolean has(Column column) {
    return of(column) >= 0;
  }

  /** The header of a settled column, in quotes. */
  public String name(Column column) {
    return row.name(of(column));
  }

  /** The settled columns that the table has. */
  public List<Column> columns() {
    return read.keySet().stream().filter(this::has).toList();
  }

  /** The places that have a header, and are not read. */
  public List<Integer> spare() {
    return row.headed().stream().filter(place -> !read.containsValue(place)).toList();
  }

  /** Those of them that name no column either. */
  public List<Integer> unknown() {
    return spare().stream()
        .filter(
            place ->
                claims.keySet().stream()
                    .noneMatch(column -> names(column) && all(column).contains(place)))
        .toList();
  }

  /** The columns that this kind of table may have. */
  public String known() {
    return claims.keySet().stream().map(Column::word).collect(Collectors.joining(", "));
  }

  /** Lists the places that compete for a column, and picks none. */
  public Advice choice(Column column, List<Integer> places) {
    String text =
        "%s could each be the \"%s\" column. %s"
            .formatted(
                row.withValues(places),
                column.word(),
                choices.applies()
                    ? "Choose one with --column %s=%s."
                        .formatted(
                            column.word(),
                            places.stream().allMatch(row::isTypable) ? "HEADER" : "NUMBER")
                    : "Rename all but one.");
    return new Advice(
        text,
        places.stream()
            .filter(any -> choices.applies())
            .map(place -> row.choice(column.word(), place))
            .toList());
  }

  /** Advice on the places that could be a column. People follow it, so their values must fit. */
  public Advice offer(Column column, List<Integer> places, String ifNone) {
    if (places.size() == 1) {
      return Advice.of(
          "If %s is the \"%s\" column, give %s."
              .formatted(
                  row.withValues(places), column.word(), row.option(column.word(), places.get(0))),
          row.choice(column.word(), places.get(0)));
    }
    return places.isEmpty() ? Advice.of(ifNone) : choice(column, places);
  }

  /** The refusal of a table that lacks a column. */
  public PcarpException missing(Column column, Advice advice) {
    return row.error(
        advice.after(
            "no column is headed \"%s\" or the like; the header has %s. "
                .formatted(column.word(), row.names(row.headed()))));
  }

  public PcarpException missing(Column column, String advice) {
    return missing(column, Advice.of(advice));
  }

  /** Tells of the headers that are not read, and how they could be. */
  public void noteIgnored(String advice, Consumer<String> notices) {
    List<Integer> spare = spare();
    if (spare.isEmpty()) {
      return;
    }
    String known =
        choices.applies()
            ? "--column FIELD=HEADER reads one."
            : "The known ones are " + known() + ".";
    row.placed(notices)
        .accept(
            "ignored %s: %s. %s %s"
                .formatted(Words.count(spare.size(), "column"), row.names(spare), known, advice)
                .strip());
  }

  /** Advice on the spare columns of yes and no, where that one is not read. */
  public String offerAnswers(Column column) {
    return has(column) || isChosen(column)
        ? ""
        : offer(
                column,
                spare().stream()
                    .filter(
                        place -> !row.heading(place).isLabel() && row.sample(place).holdsAnswers())
                    .toList(),
                "")
            .text();
  }
}

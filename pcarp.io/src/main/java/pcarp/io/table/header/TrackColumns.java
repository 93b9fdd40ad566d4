package pcarp.io.table.header;

import static pcarp.io.Source.quote;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.io.table.grid.TableRow;

/** Which column holds each field. A doubt is an error, and a column left over gets a notice. */
public final class TrackColumns {
  private static final Pattern NOT_DAYS =
      Pattern.compile("months?|years?|hours?|h|mes|meses|anos?|horas?|monate|jahre");
  private static final Set<String> VAGUE_PERIODS =
      Set.of("frequency", "frequencia", "days", "dias");

  private final TableHeader header;
  private final HeaderRow row;
  private final TableRole role;
  private final Consumer<String> notices;
  private final Map<TrackField, Integer> chosen = new EnumMap<>(TrackField.class);

  public TrackColumns(TableHeader header, TableRole role, Consumer<String> notices) {
    this.header = header;
    this.role = role;
    row = header.row;
    this.notices = row.placed(notices);
    Stream.of(TrackField.values())
        .filter(role.wanted()::contains)
        .filter(header::reads)
        .forEach(this::choose);
    ColumnHints hints = new ColumnHints(header, chosen, role);
    for (TrackField field : TrackField.values()) {
      if (role.needed().contains(field) && !chosen.containsKey(field)) {
        throw hints.missing(field);
      }
    }
    checkPeriodUnit(row.row);
    row.noteTitle(notices);
    noteVagueHeaders();
    hints.noteIgnored(this.notices);
    role.wanted().stream().filter(TrackField::isForShifts).sorted().forEach(this::noteShifts);
  }

  public HeaderRow header() {
    return row;
  }

  /** The column, counted from 0; -1 where the table has none. */
  public int of(TrackField field) {
    return chosen.getOrDefault(field, -1);
  }

  public boolean has(TrackField field) {
    return chosen.containsKey(field);
  }

  /** Reads a column that was found by other means. */
  public void assign(TrackField field, int column) {
    chosen.put(field, column);
  }

  /** Refuses periods and gaps whose header, or the row of units below it, has another unit. */
  public void checkPeriodUnit(TableRow units) {
    for (TrackField field : List.of(TrackField.PERIOD, TrackField.MIN_GAP)) {
      String text = units.cell(of(field)).text();
      if (ColumnHeading.wordsOf(text).stream().anyMatch(NOT_DAYS.asMatchPredicate())) {
        throw row.source()
            .error(
                units.line(),
                "the %s are headed %s, but must be in days or weeks. Convert the column."
                    .formatted(field == TrackField.PERIOD ? "periods" : "gaps", quote(text)));
      }
    }
  }

  private void choose(TrackField field) {
    List<Integer> named =
        header.candidates(field).stream().filter(column -> !isOfCurrent(field, column)).toList();
    List<Integer> hinted =
        header.hinted(field).stream()
            .filter(
                column ->
                    header.trustsHint(field, role.standsAlone())
                        && !role.otherwiseUsed().contains(column))
            .toList();
    boolean costOfWords =
        field == TrackField.COST
            && named.size() == 1
            && !hinted.isEmpty()
            && !row.sample(named.get(0)).hasDigits();
    if ((named.isEmpty() || costOfWords) && chooseByValues(field, hinted)) {
      return;
    }
    if (named.size() > 1) {
      if (field != TrackField.COST
          || header.choice(field).isPresent()
          || !chooseByValues(field, named)) {
        throw row.error(row.choice(field.word(), named));
      }
    } else if (named.size() == 1) {
      take(field, named.get(0));
    }
  }

  /** Beside a voltage, as in OpenStreetMap's layers, a frequency is in hertz. */
  private boolean isOfCurrent(TrackField field, int column) {
    return !role.standsAlone()
        && header.choice(field).isEmpty()
        && row.text(column).equalsIgnoreCase("frequency")
        && !row.called("voltage", false).isEmpty();
  }

  /** Takes the one of these columns whose values suit the field. Returns whether it did. */
  private boolean chooseByValues(TrackField field, List<Integer> columns) {
    List<Integer> suited =
        columns.stream()
            .filter(column -> field.isStation() || row.sample(column).holdsNumbers())
            .filter(column -> isFree(field, column))
            .toList();
    if (suited.size() == 1) {
      take(field, suited.get(0));
      notices.accept(
          "%s is read as the \"%s\" column; %s."
              .formatted(
                  row.name(suited.get(0)),
                  field.word(),
                  role.needed().contains(field)
                      ? "--column " + field.word() + "=HEADER chooses another"
                      : "--column " + field.word() + "= ignores it"));
    } else if (suited.size() > 1) {
      if (field.isNeeded()) {
        throw row.error(row.choice(field.word(), suited));
      }
      notices.accept(row.choice(field.word(), suited) + " Until then none is read.");
    }
    return suited.size() == 1;
  }

  private boolean isFree(TrackField field, int column) {
    return chosen.keySet().stream()
        .noneMatch(other -> of(other) == column && !other.isCostAndTime(field));
  }

  private void take(TrackField field, int column) {
    if (!isFree(field, column)) {
      throw row.error(row.name(column) + " is given for two fields. Give each its own --column.");
    }
    chosen.put(field, column);
  }

  private void noteVagueHeaders() {
    List<String> period = ColumnHeading.wordsOf(row.text(of(TrackField.PERIOD)));
    if (period.size() == 1
        && VAGUE_PERIODS.contains(period.get(0))
        && header.choice(TrackField.PERIOD).isEmpty()) {
      notices.accept(
          row.name(of(TrackField.PERIOD))
              + " is read as the days from one inspection to the next.");
    }
    if (!Collections.disjoint(
        ColumnHeading.wordsOf(row.text(of(TrackField.COST))), Set.of("m", "metres", "meters"))) {
      notices.accept(
          row.name(of(TrackField.COST))
              + " is read as the cost, and stays in metres. So a speed counts metres an hour, as in --speed 60000.");
    }
  }

  /** Says why a column of shifts is ignored, or that one is read which might not be meant. */
  private void noteShifts(TrackField field) {
    if (!header.reads(field)) {
      Stream.concat(
              header.candidates(field).stream(),
              header.hinted(field).stream().filter(column -> row.sample(column).fits(field)))
          .filter(column -> !chosen.containsValue(column) && !role.otherwiseUsed().contains(column))
          .findFirst()
          .ifPresent(
              column ->
                  notices.accept(
                      row.name(column) + " is read only with --range, which plans in shifts."));
    } else if (header.choice(field).isEmpty() && header.isSynonym(of(field))) {
      notices.accept(
          "%s is read as the \"%s\" column; --column %s= ignores it."
              .formatted(row.name(of(field)), field.word(), field.word()));
    }
  }
}

package pcarp.io.table.header;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcarp.api.io.InstanceOptions;

/**
 * A header of track, or of a table that is joined to it, with the columns that offer each field.
 */
public final class TableHeader {
  public final HeaderRow row;

  private final InstanceOptions options;
  private final boolean byNumber;
  private final Map<TrackField, String> choices = new EnumMap<>(TrackField.class);
  private final Map<Integer, ColumnHeading> headings = new TreeMap<>();

  /** The words of each header that names no field outright. */
  private final Map<Integer, List<String>> otherWords = new TreeMap<>();

  private TableHeader(HeaderRow row, ColumnChoices chosen, boolean byNumber) {
    this.row = row;
    this.byNumber = byNumber;
    options = chosen.options();
    for (int column : row.headed()) {
      ColumnHeading.of(row.text(column))
          .ifPresentOrElse(
              heading -> headings.put(column, heading),
              () -> otherWords.put(column, ColumnHeading.partedWords(row.text(column))));
    }
    for (TrackField field : TrackField.values()) {
      // Each table has its own stations and ids, so a choice of those holds only where it is found.
      boolean elsewhere =
          (field.isStation() && !options.joinedTables().isEmpty())
              || (field == TrackField.ID && options.stations().isPresent());
      chosen
          .of(field.word())
          .filter(
              choice -> !elsewhere || choice.isEmpty() || !row.called(choice, byNumber).isEmpty())
          .filter(choice -> field != TrackField.KM)
          .ifPresent(choice -> choices.put(field, choice));
    }
    choices.keySet().stream().filter(this::reads).forEach(this::reserve);
  }

  public static TableHeader ofTrack(HeaderRow row, ColumnChoices choices) {
    return new TableHeader(row, choices, true);
  }

  /** A column's number in {@code --column} counts in the table of track, and so not in this one. */
  public static TableHeader ofJoined(HeaderRow row, ColumnChoices choices) {
    return new TableHeader(row, choices, false);
  }

  /** Takes the user's column from the fields that its header names, but a time may be the cost. */
  private void reserve(TrackField field) {
    for (int column : candidates(field)) {
      ColumnHeading heading = headings.get(column);
      if (heading != null
          && !(field.isCostAndTime(heading.field()) && choice(heading.field()).isEmpty())) {
        headings.remove(column);
      }
      if (field != TrackField.COST || !hinted(TrackField.TIME).contains(column)) {
        otherWords.remove(column);
      }
    }
  }

  /** Whether the field is read at all, which those of shifts are only with a range. */
  boolean reads(TrackField field) {
    return options.range().isPresent() || !field.isForShifts();
  }

  /** Whether a column's header names its field by a synonym. */
  boolean isSynonym(int column) {
    ColumnHeading heading = headings.get(column);
    return heading != null && heading.isSynonym();
  }

  /** Whether from, to and cost are all named outright. */
  public boolean isComplete() {
    return Stream.of(TrackField.values()).filter(TrackField::isNeeded).allMatch(this::names);
  }

  public boolean names(TrackField field) {
    return !candidates(field).isEmpty();
  }

  /** Whether a column names the field, or holds a word that hints at it. */
  public boolean mentions(TrackField field) {
    return names(field) || !hinted(field).isEmpty();
  }

  /** Whether some column would be read as the cost. */
  public boolean hasCosts() {
    return names(TrackField.COST)
        || hinted(TrackField.COST).stream().anyMatch(column -> row.sample(column).holdsNumbers());
  }

  /**
   * Whether a hint is enough to read a column as this field. A table that names from, to and cost
   * outright gives an instance without such a column, and release 1 promises that it stays the
   * same.
   */
  boolean trustsHint(TrackField field, boolean standsAlone) {
    boolean settled = standsAlone && isComplete();
    return switch (field) {
      case FROM, TO, COST, TIME, TRANSIT, SPEED -> true;
      case PERIOD -> !settled || (options.period().isEmpty() && options.days().isEmpty());
      case PENALTY -> !settled;
      case ID, CLOSED, ONLY, ONE_WAY, MIN_GAP, LAST, NEXT, REQUIRED, KM -> false;
    };
  }

  /** The header that the user chose for a field. */
  public Optional<String> choice(TrackField field) {
    return Optional.ofNullable(choices.get(field));
  }

  /** The columns with the best claim to a field. */
  public List<Integer> candidates(TrackField field) {
    String choice = choices.get(field);
    if (choice != null) {
      return row.called(choice, byNumber);
    }
    int rank =
        headings.values().stream()
            .filter(heading -> heading.field() == field)
            .mapToInt(ColumnHeading::rank)
            .max()
            .orElse(0);
    return headed(new ColumnHeading(field, rank)::equals);
  }

  /** The columns whose headers only hold a word of the field; none where the user has chosen. */
  List<Integer> hinted(TrackField field) {
    return otherWords.entrySet().stream()
        .filter(entry -> !choices.containsKey(field) && KnownWords.hintAt(field, entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The column of ids that stands beside a column of station names. */
  public Optional<Integer> codes(TrackField field) {
    return headed(heading -> heading.field() == field && heading.isStationCode()).stream()
        .findFirst();
  }

  private List<Integer> headed(Predicate<ColumnHeading> wanted) {
    return headings.entrySet().stream()
        .filter(entry -> wanted.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}

package pcarp.io.table.value;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.PcarpException;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.table.grid.Numeral;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.YesOrNo;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.lib.notation.DaySpans;
import pcarp.lib.text.Words;

/**
 * What one row says in one column.
 *
 * @param share how much of the row's cost and times falls to an edge, where a row makes several
 */
public record Value(Table.Row row, Column column, TableCell cell, double share) {
  private static final Pattern NOT_DAYS =
      Pattern.compile("months?|years?|hours?|h|mes|meses|anos?|horas?|monate|jahre");
  private static final Pattern CALENDAR_UNIT =
      Pattern.compile("\\b((per|a) (calendar )?)?(day|week|month|quarter|year)s?\\b");
  private static final Pattern SHORT_CLOCK = Pattern.compile("\\d+:\\d\\d");

  public boolean isEmpty() {
    return cell.isEmpty();
  }

  /** Whether the cell is empty, or holds only the dash that people put for nothing. */
  public boolean isNone() {
    return isEmpty() || text().equals("-");
  }

  public String text() {
    return cell.text();
  }

  /** The text of a cell that names something. */
  public String name() {
    if (cell.kind() == TableCell.Kind.DATE) {
      throw error(", not a name. Format the cell as text, and type it again.");
    }
    FileLimits.checkName(text(), row.table().source, row.line);
    return text();
  }

  /** This cell, which must be filled. */
  public Value given() {
    if (isEmpty()) {
      throw error(". Fill it in, or delete the row.");
    }
    return this;
  }

  public String givenName() {
    return given().name();
  }

  /** What some cells say of one thing. They must agree. */
  public static <T> Optional<T> agreed(List<Value> cells, Function<Value, T> reading) {
    Optional<T> said =
        cells.isEmpty() ? Optional.empty() : Optional.of(reading.apply(cells.get(0)));
    for (int next = 1; next < cells.size(); next++) {
      Value first = cells.get(0);
      Value other = cells.get(next);
      boolean same = said.equals(Optional.of(reading.apply(other)));
      boolean clash =
          !first.unit().isEmpty() && !other.unit().isEmpty() && !first.unit().equals(other.unit());
      if (!same || clash) {
        throw other.error(
            ", but in %s %s%s. Make the two agree, or delete one."
                .formatted(first.place(), first.says(), clash ? ", in another unit" : ""));
      }
    }
    return said;
  }

  public Value shared(double part) {
    return new Value(row, column, cell, part);
  }

  /** Whether the cell says yes. An empty one does not. */
  public boolean isYes() {
    return !isEmpty()
        && YesOrNo.of(cell)
            .orElseThrow(() -> error(", not yes or no. Write one of those, or 1 or 0."));
  }

  /** Empty for an empty cell. */
  public Optional<Boolean> answer() {
    return isEmpty() ? Optional.empty() : Optional.of(isYes());
  }

  /** A number, and its unit by that unit's name; an empty one where none is given. */
  public record Quantity(double amount, String unit) {}

  /** The number with its own unit, or else the header's. Empty for a cell that is no such thing. */
  public Optional<Quantity> quantity() {
    Numeral numeral = Numeral.of(cell);
    double amount = row.table().decimals.of(numeral, this);
    // A workbook's format may show any currency.
    boolean anyUnit = column.content() == Content.PRICE && cell.kind() == TableCell.Kind.NUMBER;
    Optional<String> unit =
        numeral.unit().isEmpty()
            ? Optional.of(headerUnit())
            : column
                .content()
                .unit(numeral.unit())
                .or(() -> Optional.of(numeral.unit()).filter(any -> anyUnit));
    return unit.filter(any -> !Double.isNaN(amount)).map(name -> new Quantity(amount, name));
  }

  private String headerUnit() {
    for (String word : row.table().headerWords(column)) {
      Optional<String> unit = column.content().unit(word);
      if (unit.isPresent()) {
        return unit.get();
      }
    }
    return "";
  }

  /** A number of a column whose cells may carry a unit, as long as it is always the same. */
  public double amount() {
    Quantity quantity =
        quantity().orElseThrow(() -> error(", not a number. Write it like 12 or 7.5."));
    if (text().contains(":")
        && SHORT_CLOCK.matcher(text()).matches()
        && Set.of("min", "s").contains(headerUnit())) {
      throw error(
          ", which could be hours or minutes. Write it as %s:00 or 0:%1$s."
              .formatted(text().replaceFirst("^\\d:", "0$0")));
    }
    String above = row.table().units.putIfAbsent(column, quantity.unit());
    if (above != null && !above.equals(quantity.unit())) {
      throw error(
          ", but those above have %s. Give the whole column in one unit."
              .formatted(above.isEmpty() ? "no unit" : "the unit " + Source.quote(above)));
    }
    return quantity.amount();
  }

  public double notNegative() {
    double amount = amount();
    if (amount < 0) {
      throw error(", but cannot be negative. Correct it.");
    }
    return amount;
  }

  /** The unit of the column, as far as it has been read; empty where none is given. */
  public String unit() {
    String unit = row.table().units.get(column);
    return unit == null ? headerUnit() : unit;
  }

  /** The cell as a list of days or dates, with the year first where the table shows the order. */
  public String days() {
    return row.table().dateOrder().settle(cell.asDays());
  }

  /** The cell as a date, or as a length of time with its own unit or else the header's. */
  public String span() {
    Numeral numeral = Numeral.of(cell);
    double count = row.table().decimals.of(numeral, this);
    if (!Double.isFinite(count)) {
      return days();
    }
    String unit = numeral.unit();
    for (String word : unit.isEmpty() ? row.table().headerWords(column) : List.<String>of()) {
      if (NOT_DAYS.matcher(word).matches()) {
        throw error(
            ", under the header %s, but must be in days or weeks. Convert the column."
                .formatted(row.table().header.name(column)));
      }
      unit = word.length() > 1 && DaySpans.isWeeks(word) ? word : unit;
    }
    return (Words.exact(count) + " " + unit).strip();
  }

  /** The cell's text. A bare number gets any unit of its header, such as months, or per year. */
  public String withUnit() {
    Numeral numeral = Numeral.of(cell);
    double count = row.table().decimals.of(numeral, this);
    if (!Double.isFinite(count) || !numeral.unit().isEmpty()) {
      return name();
    }
    Matcher unit = CALENDAR_UNIT.matcher(String.join(" ", row.table().headerWords(column)));
    return Words.exact(count) + (unit.find() ? " " + unit.group() : "");
  }

  public String place() {
    return row.place();
  }

  /** The start of a complaint: {@code the period of Almelo - Hengelo is "two weeks"}. */
  public String says() {
    String label = row.label();
    return "the "
        + column.noun()
        + (label.isEmpty() || label.equals(text()) ? "" : " of " + label)
        + (column.noun().contains("days") ? " are " : " is ")
        + cell.shown();
  }

  /** A refusal that goes on from what the cell {@link #says}. */
  public PcarpException error(String complaint) {
    return row.error(says() + complaint);
  }
}

package pcarp.io.table.header;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.PcarpException.Choice;
import pcarp.io.FileLimits;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.table.grid.CellGrid;
import pcarp.io.table.grid.TableRow;

/** A row taken as the header of a table of any kind, and how messages name its columns. */
public final class HeaderRow {
  private static final int LISTED = 12;

  public final CellGrid grid;
  public final TableRow row;
  private final boolean underTitle;
  private final List<Heading> headings = new ArrayList<>();
  private final List<Integer> headed;
  private @Nullable List<ColumnSample> samples;

  /** {@code underTitle} says whether the table has a title or other text above this row. */
  public HeaderRow(CellGrid grid, TableRow row, boolean underTitle) {
    this.grid = grid;
    this.row = row;
    this.underTitle = underTitle;
    IntStream.range(0, width())
        .forEach(column -> headings.add(new Heading(text(column), headings)));
    headed = IntStream.range(0, width()).filter(column -> !text(column).isEmpty()).boxed().toList();
  }

  public Source source() {
    return grid.source();
  }

  public String text(int column) {
    return row.peek(column).text();
  }

  /** The columns that have a header. */
  public List<Integer> headed() {
    return headed;
  }

  public Heading heading(int column) {
    return headings.get(column);
  }

  int width() {
    return Math.min(row.width(), FileLimits.COLUMNS);
  }

  /** The columns that the user means: by their text, by that without its unit, or by number. */
  public List<Integer> called(String choice, boolean byNumber) {
    String folded = Folding.of(choice);
    return Stream.<IntPredicate>of(
            column -> text(column).equals(choice),
            column -> Folding.of(text(column)).equals(folded),
            column -> Folding.of(text(column)).replaceFirst(" ?[(\\[].*", "").equals(folded),
            column -> byNumber && choice.equals(String.valueOf(column + 1)))
        .map(test -> IntStream.range(0, width()).filter(test).boxed().toList())
        .filter(found -> !choice.isEmpty() && !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Passes each row under this one that holds something, until the visitor returns false. */
  public void rowsBelow(Predicate<TableRow> visitor) throws IOException {
    grid.rows(
        each -> {
          TableRow data = each.under(row);
          return each.line() <= row.line() || data.width() == 0 || visitor.test(data);
        });
  }

  /** What a column holds. The table is read for it only when this is first asked. */
  public ColumnSample sample(int column) {
    if (samples == null) {
      samples = ColumnSample.of(this);
    }
    return samples.get(column);
  }

  public String name(int column) {
    return quote(text(column));
  }

  public String names(List<Integer> columns) {
    return Source.some(columns.stream().map(this::name).toList(), LISTED);
  }

  /** Columns with a few values each: {@code "line" (1, 2) and "time" (4, 6, 3)}. */
  public String withValues(List<Integer> columns) {
    List<String> each =
        columns.stream()
            .map(
                column ->
                    name(column)
                        + (isTypable(column) ? "" : " in column " + (column + 1))
                        + " ("
                        + sample(column).examples()
                        + ")")
            .toList();
    return each.size() == 1 || each.size() > LISTED
        ? Source.some(each, LISTED)
        : String.join(", ", each.subList(0, each.size() - 1)) + " and " + each.get(each.size() - 1);
  }

  /** The option that reads a column as a field, ready to be typed. */
  public String option(String field, int column) {
    String value = choice(field, column).value();
    return "--column " + (value.matches("[\\p{L}\\p{N}_=-]+") ? value : '"' + value + '"');
  }

  /** The same, for a form. */
  public Choice choice(String field, int column) {
    return new Choice(
        "Read %s as \"%s\"".formatted(withValues(List.of(column)), field),
        "--column",
        field + "=" + (isTypable(column) ? text(column) : String.valueOf(column + 1)));
  }

  /** Whether the header names just this column, and survives a shell inside quotes. */
  boolean isTypable(int column) {
    return text(column).matches("[\\p{L}\\p{N}_ ()\\[\\]/.-]{1,40}")
        && headed().stream().filter(other -> text(other).equals(text(column))).count() == 1;
  }

  /** Puts this row's place in front of each notice. */
  public Consumer<String> placed(Consumer<String> notices) {
    return text -> notices.accept(source().place(row.line()) + ": " + text);
  }

  /** Tells what else the table has, once it is to be read. Its headers must be legible then. */
  void accept(Consumer<String> notices) {
    headed().forEach(row::cell);
    grid.noteHidden(notices);
    if (underTitle) {
      placed(notices).accept("this is the header; the text above it is ignored.");
    }
  }

  public PcarpException error(Advice advice) {
    return error(advice.text()).withChoices(advice.choices());
  }

  public PcarpException error(String message) {
    return source().error(row.line(), message);
  }
}

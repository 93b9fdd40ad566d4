package pcarp.io.table.grid;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.TextFile;
import pcarp.lib.text.Words;

/** An open file of tables: a workbook, or text. */
public final class TableFile implements Closeable {
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("(?s).*\\.((geo)?json|ods|shp|gpkg|kml|xml)");

  private final Path path;
  private final List<CellGrid> grids;
  private final @Nullable Workbook workbook;

  private TableFile(Path path, List<CellGrid> grids, @Nullable Workbook workbook) {
    this.path = path;
    this.grids = new ArrayList<>(grids);
    this.workbook = workbook;
  }

  public static TableFile text(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    return new TableFile(
        file, SeparatedText.readings(TextFile.read(file, options.hints(), notices)), null);
  }

  public static TableFile workbook(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    Workbook book = Workbook.open(file);
    List<String> hidden =
        book.sheets.stream()
            .filter(sheet -> sheet.hidden)
            .map(SheetGrid::title)
            .filter(title -> !title.equalsIgnoreCase(options.hints().get("sheet")))
            .map(Source::quote)
            .toList();
    if (!hidden.isEmpty()) {
      notices.accept(
          "%s: hidden, and so not read: sheet %s."
              .formatted(book.source.name(), Source.some(hidden, 5)));
    }
    return new TableFile(
        file, List.copyOf(book.sheets.stream().filter(sheet -> !sheet.hidden).toList()), book);
  }

  /** Opens the file that an option names, as its extension says. */
  public static TableFile of(
      String option, Path file, InstanceOptions options, Consumer<String> notices) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String refusal = "Cannot read " + file + " for " + option + ": ";
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw PcarpException.badInput(
          refusal + (Files.exists(file) ? "it is a folder." : "there is no such file."));
    }
    if (OTHER_FORMAT.matcher(name).matches()) {
      throw PcarpException.badInput(
          refusal + "it must be a table. Save it as .csv, .tsv or .xlsx.");
    }
    try {
      return name.endsWith(".xlsx")
          ? workbook(file, options, notices)
          : text(file, options, notices);
    } catch (IOException e) {
      throw new PcarpException(PcarpException.Kind.BAD_INPUT, refusal + Words.cause(e) + ".", e);
    }
  }

  public Path path() {
    return path;
  }

  public Source source() {
    return Source.of(path);
  }

  public boolean isWorkbook() {
    return workbook != null;
  }

  /**
   * A workbook's visible sheets that are not taken, or the text as each possible separator cuts it.
   */
  public List<CellGrid> grids() {
    return List.copyOf(grids);
  }

  /** Marks a sheet as read, so that it serves as no other table. */
  public void take(CellGrid grid) {
    if (isWorkbook()) {
      grids.remove(grid);
    }
  }

  /** A sheet of the workbook by its name, hidden or not. */
  public CellGrid sheet(String wanted) {
    List<SheetGrid> all = requireNonNull(workbook).sheets;
    List<String> names = all.stream().map(SheetGrid::title).toList();
    return Stream.concat(
            all.stream().filter(sheet -> sheet.title().equals(wanted)),
            all.stream()
                .filter(sheet -> Folding.of(sheet.title().strip()).equals(Folding.of(wanted))))
        .findFirst()
        .orElseThrow(
            () ->
                PcarpException.unknown(
                        "sheet", wanted, names, "It has " + Source.some(names, 8) + ".")
                    .at(source().name()));
  }

  @Override
  public void close() throws IOException {
    if (workbook != null) {
      workbook.close();
    }
  }
}

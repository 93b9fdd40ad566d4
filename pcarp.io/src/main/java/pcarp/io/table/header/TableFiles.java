package pcarp.io.table.header;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcarp.api.io.InstanceOptions;
import pcarp.io.table.grid.TableFile;

/**
 * Where the tables beside the track are: in the files that options name, or on the other sheets of
 * the track's own workbook. No sheet serves twice.
 */
public final class TableFiles implements Closeable {
  private final Optional<TableFile> own;
  private final boolean hasSheets;
  private final InstanceOptions options;
  private final Consumer<String> notices;
  private final Map<Path, TableFile> opened = new HashMap<>();

  /** {@code own} is the file of the track, where that is a table. Its opener closes it. */
  public TableFiles(Optional<TableFile> own, InstanceOptions options, Consumer<String> notices) {
    this.own = own;
    this.options = options;
    this.notices = notices;
    hasSheets = own.filter(file -> file.isWorkbook() && file.grids().size() > 1).isPresent();
  }

  /** The workbook whose {@link #sheets} these are. */
  public TableFile own() {
    return own.orElseThrow();
  }

  public TableFile open(String option, Path path) throws IOException {
    if (own.isPresent() && Files.exists(path) && Files.isSameFile(path, own.get().path())) {
      return own.get();
    }
    return opened.computeIfAbsent(path, file -> TableFile.of(option, file, options, notices));
  }

  /** The sheets of the track's workbook that are not taken, each as a table of some kind. */
  public List<TableHeader> sheets(TableKind kind, ColumnChoices choices) throws IOException {
    return hasSheets ? kind.headers(own(), choices) : List.of();
  }

  /** The tables of a kind in the file that its option names, or else on the track's own sheets. */
  public List<TableHeader> find(
      TableKind kind, Predicate<TableHeader> isSheet, Optional<Path> named) throws IOException {
    String option = "--" + kind.contents();
    List<TableHeader> tables = new ArrayList<>();
    if (named.isPresent()) {
      TableFile file = open(option, named.get());
      List<TableHeader> all = kind.headers(file, ColumnChoices.NONE);
      List<TableHeader> sheets = all.stream().filter(isSheet).toList();
      (sheets.isEmpty() ? List.of(kind.one(file, all)) : sheets)
          .forEach(table -> tables.add(take(table)));
    }
    for (TableHeader sheet : sheets(kind, ColumnChoices.NONE)) {
      if (isSheet.test(sheet)) {
        String name = take(sheet).row.source().name();
        notices.accept(
            name
                + (named.isEmpty()
                    ? ": read as the " + kind.contents() + "."
                    : ": " + option + " takes the place of this sheet."));
        tables.addAll(named.isEmpty() ? List.of(sheet) : List.of());
      }
    }
    return tables;
  }

  /** Marks a table as read. */
  public TableHeader take(TableHeader table) {
    Stream.concat(own.stream(), opened.values().stream())
        .forEach(file -> file.take(table.row.grid));
    return table;
  }

  @Override
  public void close() throws IOException {
    for (TableFile file : opened.values()) {
      file.close();
    }
  }
}

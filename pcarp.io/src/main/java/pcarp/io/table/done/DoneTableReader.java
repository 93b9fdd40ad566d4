package pcarp.io.table.done;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.io.InspectionReader;
import pcarp.api.io.InstanceOptions;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.lib.text.Words;

/** Reads the table of {@code --done}: an edge, by its id or its stations, and a date or a day. */
@Component
public final class DoneTableReader implements InspectionReader {
  /** Of two sheets, one without stations is likelier, since the track has a last inspection too. */
  private static final TableKind KIND =
      new TableKind(
          "inspections",
          "done",
          DoneRows.COLUMNS,
          header -> namesEdge(header) && header.names(DoneRows.DATE),
          header ->
              header.count()
                  + (header.names(DoneRows.EDGE) && !header.names(DoneRows.FROM)
                      ? DoneRows.COLUMNS.size()
                      : 0));

  @Override
  public List<Run> runs(Path file, Instance instance, Consumer<String> notices) {
    try (TableFile table = TableFile.of("--done", file, InstanceOptions.none(), notices)) {
      TableHeader header = KIND.one(table, KIND.headers(table, ColumnChoices.NONE));
      if (!KIND.isComplete().test(header)) {
        throw header.missing(
            namesEdge(header) ? DoneRows.DATE : DoneRows.EDGE,
            "--done needs a header with edge and date.");
      }
      return new DoneRows(header, instance, notices).read();
    } catch (IOException e) {
      throw new PcarpException(
          PcarpException.Kind.BAD_INPUT, "Cannot read " + file + ": " + Words.cause(e) + ".", e);
    }
  }

  private static boolean namesEdge(TableHeader header) {
    return header.names(DoneRows.EDGE)
        || (header.names(DoneRows.FROM) && header.names(DoneRows.TO));
  }
}

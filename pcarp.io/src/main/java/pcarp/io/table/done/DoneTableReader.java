package pcarp.io.table.done;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.io.InspectionReader;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.HeaderSearch;
import pcarp.io.table.header.SideHeader;
import pcarp.lib.text.Words;

/** Reads the table of {@code --done}: an edge, by its id or its stations, and a date or a day. */
@Component
public final class DoneTableReader implements InspectionReader {
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "edge",
          "edge edgeid trackid sectionid track section stretch segment link trecho aresta id",
          "from",
          "from fromstation origin origem von",
          "to",
          "to tostation destination destino nach",
          "date",
          "date inspectiondate dateinspected dateofinspection inspectedon doneon data datum day"
              + " dia inspected done when lastinspected",
          "via",
          "via",
          "vehicle",
          "vehicle vehiclename unit train car",
          "action",
          "action",
          "result",
          "result outcome",
          "status",
          "status");
  private static final int COMPLETE = 100;

  @Override
  public List<Run> runs(Path file, Instance instance, Consumer<String> notices) {
    try (TableFile table = TableFile.of("--done", file, InstanceOptions.none(), notices)) {
      SideHeader header = find(table);
      header.noteIgnored("edge, or from, via and to; date; vehicle; and action or result", notices);
      return new DoneRows(header, instance, notices).read();
    } catch (IOException e) {
      throw new PcarpException(
          PcarpException.Kind.BAD_INPUT, "Cannot read " + file + ": " + Words.cause(e) + ".", e);
    }
  }

  private static SideHeader find(TableFile file) throws IOException {
    List<HeaderSearch.ScoredHeader> best =
        HeaderSearch.best(new HeaderSearch(DoneTableReader::score, COMPLETE).in(file));
    if (best.isEmpty()) {
      throw file.source().error("the table is empty. It needs a header with edge and date.");
    }
    HeaderRow row = best.get(0).header();
    if (best.get(0).score() < COMPLETE) {
      throw row.error(
          "no column is headed \"%s\" or the like; the header has %s. --done needs a header with edge and date."
              .formatted(namesEdge(header(row)) ? "date" : "edge", row.names(row.headed())));
    }
    if (best.size() > 1) {
      throw file.source()
          .error(
              "the sheets %s each hold inspections. Call the right one Done, or save it on its own."
                  .formatted(
                      Source.some(
                          best.stream().map(each -> quote(each.header().grid.title())).toList(),
                          8)));
    }
    return header(row);
  }

  /** Among sheets, one that is called so wins, and then one that is no table of track. */
  private static int score(HeaderRow row) {
    SideHeader header = header(row);
    if (!namesEdge(header) || !header.has("date")) {
      return HeaderSearch.partial(row, header.used().size());
    }
    return COMPLETE
        + (Folding.of(row.grid.title()).contains("done") ? 2 : 0)
        + (header.has("from") ? 0 : 1);
  }

  private static boolean namesEdge(SideHeader header) {
    return header.has("edge") || (header.has("from") && header.has("to"));
  }

  private static SideHeader header(HeaderRow row) {
    return new SideHeader(row, SPELLINGS, Set.of());
  }
}

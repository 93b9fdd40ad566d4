package pcarp.io.table.fleet;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.HeaderSearch;
import pcarp.io.table.header.SideHeader;
import pcarp.io.table.header.StationField;
import pcarp.io.table.header.StationHeader;
import pcarp.io.table.header.TableHeader;

/** Finds the header of a table of vehicles. */
public final class FleetSearch {
  static final String KNOWN = "name, kind, range, start, end, home, home every, away and off";

  private static final Map<String, String> SPELLINGS =
      Map.of(
          "name", "name vehicle vehiclename vehicles nome veiculo fahrzeug id vehicleid unit",
          "kind", "kind vehiclekind type vehicletype class tipo typ",
          "range",
              "range dailyrange shiftrange rangeshift shiftlength shift maxshift alcance autonomia reichweite",
          "start", "start startstation starts startsat startat from inicio",
          "end", "end endstation ends endsat endat to fim",
          "home", "home homestation homedepot homebase depot base",
          "homeEvery", "homeevery homeeveryn every homeinterval returnevery",
          "away", "away awaynow",
          "off", "off unavailable offservice outofservice folga folgas");
  private static final Set<String> UNITS =
      Set.of(
          "in per d day days night nights week weeks h hr hrs hours min mins minutes km mi miles"
              .split(" ", -1));
  private static final Pattern TITLE = Pattern.compile("fleet|vehicle|frota|veiculo|fahrzeug");

  /** Tables of track and of stations may have the other fields too. */
  private static final List<String> TELLING = List.of("kind", "range", "home", "off");

  private static final int TWO_FIELDS = 100;

  private FleetSearch() {}

  /** The table of the file that {@code --fleet} names. */
  static SideHeader in(TableFile file, InstanceOptions options) throws IOException {
    if (file.grids().size() > 1 && file.isWorkbook()) {
      return sheetOf(file, options)
          .orElseThrow(
              () ->
                  file.source()
                      .error(
                          "--fleet finds no table of vehicles here. Call its sheet Vehicles, and give it any of the columns "
                              + KNOWN
                              + "."));
    }
    SideHeader header =
        headers(file).stream()
            .findFirst()
            .orElseThrow(() -> file.source().error("the table of vehicles is empty."));
    if (header.used().isEmpty() || isTrack(header, options)) {
      throw header.row.error(
          "this is no table of vehicles; the header has %s. Give it any of the columns %s."
              .formatted(header.row.names(header.row.headed()), KNOWN));
    }
    return header;
  }

  /** The sheet of vehicles among a workbook's others: by its name, or else by its columns. */
  public static Optional<SideHeader> sheetOf(TableFile file, InstanceOptions options)
      throws IOException {
    if (!file.isWorkbook() || file.grids().size() < 2) {
      return Optional.empty();
    }
    List<SideHeader> possible =
        headers(file).stream()
            .filter(sheet -> !sheet.used().isEmpty() && !isTrack(sheet, options))
            .toList();
    List<SideHeader> titled = possible.stream().filter(FleetSearch::isTitled).toList();
    List<SideHeader> telling =
        (titled.isEmpty() ? possible : titled)
            .stream().filter(sheet -> listsVehicles(sheet, options)).toList();
    List<SideHeader> sheets = telling.isEmpty() ? titled : telling;
    if (sheets.size() > 1 && (options.range().isPresent() || options.fleet().isPresent())) {
      throw file.source()
          .error(
              "the sheets %s each hold vehicles. Hide all but one, or save that one on its own and give it as --fleet."
                  .formatted(
                      Source.some(
                          sheets.stream().map(sheet -> quote(sheet.row.grid.title())).toList(),
                          8)));
    }
    return sheets.size() == 1 ? Optional.of(sheets.get(0)) : Optional.empty();
  }

  private static List<SideHeader> headers(TableFile file) throws IOException {
    HeaderSearch search =
        new HeaderSearch(
            row -> {
              int fields = header(row).used().size();
              return fields > 1 ? TWO_FIELDS : HeaderSearch.partial(row, fields);
            },
            TWO_FIELDS);
    return search.in(file).stream().map(found -> header(found.header())).toList();
  }

  private static SideHeader header(HeaderRow row) {
    return new SideHeader(row, SPELLINGS, UNITS);
  }

  private static boolean isTitled(SideHeader sheet) {
    return TITLE.matcher(Folding.of(sheet.row.grid.title())).find();
  }

  private static boolean isTrack(SideHeader sheet, InstanceOptions options) {
    return TableHeader.ofTrack(sheet.row, new ColumnChoices(options)).isComplete()
        && !sheet.has("range");
  }

  private static boolean listsVehicles(SideHeader sheet, InstanceOptions options) {
    StationHeader stations = new StationHeader(sheet.row, new ColumnChoices(options));
    boolean ofStations =
        Folding.of(sheet.row.grid.title()).contains("station")
            || Stream.of(StationField.LATITUDE, StationField.POSITION, StationField.STABLING)
                .anyMatch(stations::names);
    // A name and a type alone could be those of anything.
    boolean vague =
        sheet.used().size() == 2
            && sheet.has("kind")
            && sheet.row.called("kind", false).isEmpty()
            && sheet.row.called("vehicle", false).isEmpty();
    return !ofStations
        && !vague
        && TELLING.stream().anyMatch(sheet::has)
        && 2 * sheet.used().size() > Math.max(2, sheet.row.headed().size())
        && (sheet.has("range") || sheet.row.called("from", false).isEmpty());
  }
}

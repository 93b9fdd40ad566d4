package pcarp.io.table.fleet;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;
import pcarp.io.FleetList;
import pcarp.io.ListedVehicle;
import pcarp.io.Source;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.ColumnHeading;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.SideHeader;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.TableBody;
import pcarp.lib.notation.DateOrder;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.DaySpans;
import pcarp.lib.text.Words;

/**
 * A table with a row for each vehicle. It is read before the track, since its ranges may be what
 * puts that in shifts.
 */
public final class FleetTable {
  private static final List<String> TEXTS = List.of("name", "kind", "start", "end", "home");

  private final SideHeader header;
  private final Source source;
  private final FleetList vehicles;
  private final RangeColumn ranges;
  private final DateOrder dateOrder;

  private FleetTable(SideHeader header, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    this.header = header;
    source = header.row.source();
    vehicles = new FleetList(source);
    ranges = new RangeColumn(header.row.text(header.of("range")), options);
    dateOrder = header.dateOrder("off");
    header.noteIgnored(FleetSearch.KNOWN, notices);
    int name = header.of("name");
    boolean allNamed = name >= 0 && header.row.sample(name).fits(TrackField.ID);
    new TableBody(header.row, allNamed ? List.of(name) : header.used(), header.of("range"))
        .read("vehicle", row -> add(row, notices), notices);
    if (vehicles.size() == 0) {
      throw header.row.error("there is no vehicle under this header. Add a row for each.");
    }
  }

  /**
   * The table of {@code --fleet}, or else a sheet of the track's own workbook.
   *
   * @param own the file of the track, where that is a table
   */
  public static Optional<FleetTable> find(
      Optional<TableFile> own, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    if (options.fleet().isPresent()) {
      try (TableFile file = TableFile.of("--fleet", options.fleet().get(), options, notices)) {
        return Optional.of(new FleetTable(FleetSearch.in(file, options), options, notices));
      }
    }
    // Release 1 reads a workbook with --vehicles and no range, whatever its other sheets hold.
    if (own.isEmpty() || (options.range().isEmpty() && options.vehicles().isPresent())) {
      return Optional.empty();
    }
    Optional<SideHeader> sheet = FleetSearch.sheetOf(own.get(), options);
    if (sheet.isEmpty() || !hasRanges(sheet.get(), options) || !hasRows(sheet.get())) {
      return Optional.empty();
    }
    FleetTable table = new FleetTable(sheet.get(), options, notices);
    notices.accept(
        "%s: read as the fleet, of %s."
            .formatted(table.source.name(), Words.count(table.vehicles.size(), "vehicle")));
    return Optional.of(table);
  }

  private static boolean hasRanges(SideHeader sheet, InstanceOptions options) {
    return options.range().isPresent()
        || (sheet.has("range") && sheet.row.sample(sheet.of("range")).fits(TrackField.ID));
  }

  private static boolean hasRows(SideHeader sheet) {
    return sheet.row.sample(sheet.used().get(0)).hasRows();
  }

  /**
   * A row too many would be a vehicle too many, so totals are left out and footnotes get a notice.
   */
  private void add(TableRow row, Consumer<String> notices) {
    String name = cell(row, "name").text();
    boolean total =
        row.startsLikeRemark()
            && !name.startsWith("#")
            && Stream.of("kind", "start", "end", "home")
                .allMatch(field -> isNone(cell(row, field)));
    boolean alone =
        !name.isEmpty()
            && header.row.headed().size() > 1
            && row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
    if (total || (alone && name.codePoints().noneMatch(Character::isLetterOrDigit))) {
      notices.accept(source.place(row.line()) + ": ignored as no vehicle (a total or a divider).");
      return;
    }
    if (alone) {
      notices.accept(
          "%s: %s stands alone in its row, and counts as a vehicle. If it is a remark, put # before it."
              .formatted(source.place(row.line()), Source.quote(name)));
    }
    vehicles.add(vehicle(row));
  }

  private ListedVehicle vehicle(TableRow row) {
    ListedVehicle vehicle = new ListedVehicle(source, row.line());
    for (String field : TEXTS) {
      TableCell cell = cell(row, field);
      if (cell.kind() == TableCell.Kind.BROKEN || cell.kind() == TableCell.Kind.DATE) {
        throw source.error(row.line(), says(row, field) + ". Write it as text.");
      }
      vehicle.text(field, isNone(cell) ? "" : cell.text());
    }
    TableCell range = cell(row, "range");
    if (!isNone(range)) {
      vehicle.range(source.at(row.line(), () -> ranges.read(range, says(row, "range"))));
    }
    TableCell every = cell(row, "homeEvery");
    if (!isNone(every)) {
      String span = every.asSpan(ColumnHeading.isInWeeks(header.row.text(header.of("homeEvery"))));
      vehicle.homeEvery(
          calendar ->
              source.at(row.line(), () -> DaySpans.days(span, says(row, "homeEvery"), calendar)));
    }
    String off = dateOrder.settle(cell(row, "off").asDays());
    vehicle.off(
        (name, horizon) ->
            source.at(row.line(), () -> DayList.parse(off, says(row, "off"), horizon)));
    TableCell away = cell(row, "away");
    if (!isNone(away) && !away.text().equals("0")) {
      vehicle.nights(
          Vehicle.AWAY,
          source.at(row.line(), () -> DaySpans.days(away.text(), says(row, "away"), Dates.NONE)));
    }
    return vehicle;
  }

  private static boolean isNone(TableCell cell) {
    return cell.isEmpty() || cell.text().equals("-");
  }

  private TableCell cell(TableRow row, String field) {
    return row.cell(header.of(field));
  }

  private String says(TableRow row, String field) {
    TableCell name = cell(row, "name");
    return "%s%s is %s"
        .formatted(
            header.row.name(header.of(field)),
            name.isEmpty() || field.equals("name") ? "" : " of " + name.text(),
            cell(row, field).shown());
  }

  public HeaderRow header() {
    return header.row;
  }

  public FleetList vehicles() {
    return vehicles;
  }

  /** The options under which the track is read: in shifts, with or without {@code --range}. */
  public InstanceOptions inShifts(InstanceOptions options) {
    return options.range().isPresent() ? options : vehicles.commonRange().setIn(options);
  }

  /** Refuses ranges that would be taken in another unit than that of the track's times. */
  public void checkUnit(String unitOfTimes, InstanceOptions options) {
    if (unitOfTimes.isEmpty() || unitOfTimes.equals("min")) {
      return;
    }
    if (options.rangeInMinutes() ? ranges.anyBare() : vehicles.inMinutes()) {
      throw header.row.error(
          "the track's times are in %s, and only some ranges have a unit. Give each its unit, as in 8h, and --range too."
              .formatted(quote(unitOfTimes)));
    }
  }
}

package pcarp.io.table;

import static pcarp.io.field.VehicleFields.column;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;
import pcarp.io.FileLimits;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.field.FieldContext;
import pcarp.io.field.FileField;
import pcarp.io.field.FleetList;
import pcarp.io.field.ListedVehicle;
import pcarp.io.field.VehicleFields;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.Heading;
import pcarp.io.table.header.TableFiles;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.DaySpans;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.ShiftRange;
import pcarp.lib.text.Words;

/**
 * A table with a row for each vehicle. It is read before the track, since its ranges may be what
 * puts that in shifts.
 */
final class FleetTable {
  private static final Column NAME =
      column(
          "name",
          Content.TEXT,
          "name vehicle vehiclename vehicles nome veiculo fahrzeug id vehicleid unit");
  private static final Column KIND =
      column("kind", Content.TEXT, "kind vehiclekind type vehicletype class tipo typ");
  private static final Column RANGE =
      column(
          "range",
          Content.TIME,
          "range dailyrange shiftrange rangeshift shiftlength shift maxshift alcance autonomia reichweite");
  private static final Column HOME =
      column("home", Content.TEXT, "home homestation homedepot homebase depot base");
  private static final Column HOME_EVERY =
      column("home every", Content.DAYS, "homeevery homeeveryn every homeinterval returnevery")
          .called("\"home every\" cell");
  private static final Column OFF =
      column("off", Content.DATES, "off unavailable offservice outofservice folga folgas")
          .called("days off");
  private static final TableKind VEHICLES =
      new TableKind(
          "vehicles",
          "fleet|vehicle|frota|veiculo|fahrzeug",
          Stream.concat(
                  Stream.of(NAME, KIND, RANGE, HOME, HOME_EVERY, OFF),
                  VehicleFields.ALL.stream().flatMap(field -> field.column().stream()))
              .toList(),
          header -> header.count() > 1);
  private static final Map<String, Double> MINUTES = Map.of("min", 1.0, "h", 60.0);

  final FleetList vehicles;

  private final TableHeader header;
  private final InstanceOptions options;
  private final List<Table.Row> rows;
  private boolean anyBareRange;

  private FleetTable(TableHeader header, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    this.header = header;
    this.options = options;
    vehicles = new FleetList(header.row.source());
    header.settle(true, notices);
    header.noteIgnored("", notices);
    boolean allNamed = header.has(NAME) && header.row.sample(header.of(NAME)).isFull();
    Table table =
        new Table(header, List.of(NAME), FileLimits.ROWS, options, notices)
            .read("vehicle", allNamed ? List.of(NAME) : header.columns());
    table.rows.removeIf(row -> isNoVehicle(row, notices));
    rows = table.someRows("vehicle");
    rows.forEach(row -> vehicles.add(vehicle(row)));
  }

  /**
   * The table of {@code --fleet}; or else a sheet of the track's workbook, if there is a range for
   * all.
   */
  static Optional<FleetTable> find(
      TableFiles files, InstanceOptions options, Consumer<String> notices) throws IOException {
    Optional<TableHeader> header = header(files, options);
    if (header.isEmpty()) {
      return Optional.empty();
    }
    FleetTable table = new FleetTable(files.take(header.get()), options, notices);
    if (options.fleet().isEmpty()) {
      notices.accept(
          "%s: read as the fleet, of %s."
              .formatted(
                  table.header.row.source().name(), Words.count(table.vehicles.size(), "vehicle")));
    }
    return Optional.of(table);
  }

  static Optional<TableHeader> header(TableFiles files, InstanceOptions options)
      throws IOException {
    if (options.fleet().isPresent()) {
      TableFile file = files.open("--fleet", options.fleet().get());
      List<TableHeader> all = VEHICLES.headers(file, ColumnChoices.NONE);
      List<TableHeader> sheets = all.stream().filter(FleetTable::listsVehicles).toList();
      TableHeader header = VEHICLES.one(file, sheets.isEmpty() ? all : sheets);
      if (header.count() == 0 || isTrack(header) || (sheets.isEmpty() && all.size() > 1)) {
        throw header.row.error(
            "this is no table of vehicles; the header has %s. Give it any of the columns %s, and call a sheet Vehicles."
                .formatted(header.row.names(header.row.headed()), header.known()));
      }
      return Optional.of(header);
    }
    List<TableHeader> sheets =
        files.sheets(VEHICLES, ColumnChoices.NONE).stream()
            .filter(sheet -> listsVehicles(sheet) && sheet.row.sample(0).hasRows())
            .filter(
                sheet ->
                    options.range().isPresent()
                        || sheet.all(RANGE).stream()
                            .anyMatch(place -> sheet.row.sample(place).isFull()))
            .toList();
    return sheets.isEmpty() ? Optional.empty() : Optional.of(VEHICLES.one(files.own(), sheets));
  }

  private static boolean isTrack(TableHeader header) {
    TableHeader track = new TableHeader(header.row, TrackColumns.ALL, ColumnChoices.NONE);
    return !header.names(RANGE)
        && Stream.of(TrackColumns.FROM, TrackColumns.TO, TrackColumns.COST).allMatch(track::names);
  }

  /**
   * By its title, or else by its columns. A name and a type, or two ends, could be those of
   * anything.
   */
  private static boolean listsVehicles(TableHeader sheet) {
    HeaderRow row = sheet.row;
    boolean telling =
        Stream.of(RANGE, HOME, OFF).anyMatch(sheet::names)
            || (sheet.names(KIND)
                && Stream.of("kind", "vehicle")
                    .anyMatch(word -> !row.called(word, false).isEmpty()));
    boolean ofOthers =
        Folding.of(row.grid.title()).contains("station")
            || row.headed().stream()
                .map(row::heading)
                .anyMatch(Heading.has("lat latitude position stabling"))
            || (!sheet.names(RANGE) && !row.called("from", false).isEmpty());
    return sheet.count() > 0
        && !isTrack(sheet)
        && (VEHICLES.isTitled(sheet)
            || (sheet.count() > 1 && sheet.isMostlyKnown() && telling && !ofOthers));
  }

  /**
   * A row too many would be a vehicle too many, so totals are left out and footnotes get a notice.
   */
  private boolean isNoVehicle(Table.Row row, Consumer<String> notices) {
    String name = row.get(NAME).text();
    List<Column> given =
        header.columns().stream()
            .filter(column -> !column.equals(NAME) && !row.get(column).isNone())
            .toList();
    boolean total =
        TableRow.isRemark(name)
            && !name.startsWith("#")
            && given.stream().noneMatch(column -> column.content() == Content.TEXT);
    boolean alone = given.isEmpty() && header.columns().size() > 1;
    if (total || (alone && name.codePoints().noneMatch(Character::isLetterOrDigit))) {
      notices.accept(row.place() + ": ignored as no vehicle (a total or a divider).");
      return true;
    }
    if (alone) {
      notices.accept(
          "%s: %s stands alone in its row, and counts as a vehicle. If it is a remark, put # before it."
              .formatted(row.place(), Source.quote(name)));
    }
    return false;
  }

  private ListedVehicle vehicle(Table.Row row) {
    Function<Column, Optional<Value>> given =
        column -> Optional.of(row.get(column)).filter(cell -> !cell.isNone());
    ListedVehicle vehicle = new ListedVehicle(row.line);
    vehicle.name = given.apply(NAME).map(Value::name).orElse("");
    vehicle.kind = given.apply(KIND).map(Value::name).orElse("");
    vehicle.home = given.apply(HOME).map(Value::name).orElse("");
    vehicle.range = given.apply(RANGE).map(this::range);
    vehicle.homeEvery =
        given
            .apply(HOME_EVERY)
            .map(cell -> calendar -> DaySpans.days(cell.span(), cell.says(), calendar));
    vehicle.off =
        (name, horizon) -> DayList.parse(row.get(OFF).days(), row.get(OFF).says(), horizon);
    for (FileField<Vehicle, ?> field : VehicleFields.ALL) {
      List<Value> cells =
          field.column().map(column -> cell(row, column)).filter(cell -> !cell.isNone()).stream()
              .toList();
      vehicle.fields.add((owner, context) -> field.cellReader(context).apply(owner, cells));
    }
    return vehicle;
  }

  /** A speed alone is the most that a vehicle can do at all, unless its header says otherwise. */
  private Value cell(Table.Row row, Column column) {
    boolean standsIn =
        VehicleFields.TRANSIT_SPEED.column().orElseThrow().equals(column)
            && row.get(column).isEmpty()
            && !limitsOnlyInspection(header);
    return row.get(standsIn ? VehicleFields.SPEED.column().orElseThrow() : column);
  }

  static boolean limitsOnlyInspection(TableHeader header) {
    int place = header.of(VehicleFields.SPEED.column().orElseThrow());
    return place >= 0
        && Heading.holds("inspect measuring recording").test(header.row.heading(place));
  }

  /** Each cell may have its own unit. */
  private ShiftRange range(Value cell) {
    Value.Quantity range =
        cell.quantity()
            .filter(
                given ->
                    given.amount() > 0
                        && Double.isFinite(given.amount())
                        && given.unit().matches("|min|h|km|mi"))
            .orElseThrow(
                () ->
                    cell.error(
                        ", which is no range. Try 8h or 480min, or a number above 0 in the unit of the edges' times."));
    Double minutes = MINUTES.get(range.unit());
    if (minutes != null) {
      return new ShiftRange(
          BigDecimal.valueOf(range.amount()).multiply(BigDecimal.valueOf(minutes)).doubleValue(),
          true);
    }
    if (!range.unit().isEmpty() && (options.rangeInMinutes() || options.speed().isPresent())) {
      throw cell.error(
          ", in %s, but the edges' times are in minutes. Give it as a time, such as 8h."
              .formatted(range.unit()));
    }
    anyBareRange = true;
    return new ShiftRange(range.amount(), false);
  }

  /**
   * The options for track that has no times. If each vehicle has a speed, the track need only be as
   * fast as the fastest, so that takes the place of {@code --speed}.
   */
  InstanceOptions withOwnSpeeds(InstanceOptions given, String costUnit, Consumer<String> notices) {
    InstanceBuilder track = Instance.named("").costUnit(costUnit);
    FieldContext context = new FieldContext(Horizon.of(track, given), track);
    OptionalDouble speed = fastest(VehicleFields.SPEED, context);
    if (given.speed().isPresent() || speed.isEmpty()) {
      return given;
    }
    notices.accept(
        "%s: the track has no times, so the fastest vehicle gives --speed %s."
            .formatted(header.row.source().name(), Words.cost(speed.getAsDouble())));
    return given.orSpeeds(speed, fastest(VehicleFields.TRANSIT_SPEED, context));
  }

  /** Empty if some vehicle has no limit. */
  private OptionalDouble fastest(FileField<Vehicle, Double> field, FieldContext context) {
    List<Value> cells = rows.stream().map(row -> cell(row, field.column().orElseThrow())).toList();
    return cells.stream().anyMatch(Value::isNone)
        ? OptionalDouble.empty()
        : cells.stream().mapToDouble(cell -> field.notation().cell().apply(cell, context)).max();
  }

  boolean hasReverseTimes() {
    return header.has(VehicleFields.REVERSE_TIME);
  }

  /** The options under which the track is read: in shifts, with or without {@code --range}. */
  InstanceOptions inShifts(InstanceOptions given) {
    return given.range().isPresent() ? given : vehicles.commonRange().setIn(given);
  }

  /** Refuses ranges that would be taken in another unit than that of the track's times. */
  void checkUnit(String unitOfTimes, InstanceOptions inShifts) {
    if (!unitOfTimes.matches("|min")
        && (inShifts.rangeInMinutes() ? anyBareRange : vehicles.inMinutes())) {
      throw header.row.error(
          "the track's times are in %s, and only some ranges have a unit. Give each its unit, as in 8h, and --range too."
              .formatted(Source.quote(unitOfTimes)));
    }
  }
}

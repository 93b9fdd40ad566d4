package pcarp.shell.argument;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.io.InstanceOptions;
import pcarp.shell.session.Console;
import picocli.CommandLine.Option;

/** The options that shape an instance, for every command that takes one. */
public final class InstanceArguments {
  @Option(names = "--vehicles", paramLabel = "N", description = "The size of the fleet.")
  @Nullable Integer vehicles;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "The length of the cycle; for a table, the longest period by default.")
  @Nullable Integer days;

  @Option(
      names = "--period",
      paramLabel = "DAYS",
      description = "The period of edges that have none: 28, or 4w for weeks.")
  @Nullable String period;

  @Option(
      names = "--penalty",
      paramLabel = "COST",
      description = "The price of a late day on edges without their own.")
  @Nullable Double penalty;

  @Option(
      names = "--max-rest",
      paramLabel = "DAYS",
      description = "The most days that one vehicle may rest in a cycle.")
  @Nullable Integer maxRest;

  @Option(
      names = "--start",
      paramLabel = "STATION",
      description = "A vehicle is here on the morning of day 1. May repeat.")
  List<String> starts = new ArrayList<>();

  @Option(
      names = "--range",
      paramLabel = "TIME",
      description = "Plan in shifts of at most this: 8h, 480min, or 350 in the unit of the times.")
  @Nullable String range;

  @Option(
      names = "--speed",
      paramLabel = "PER-HOUR",
      description = "While inspecting. An edge without a time takes 60 * cost / speed minutes.")
  @Nullable Double speed;

  @Option(
      names = "--transit-speed",
      paramLabel = "PER-HOUR",
      description = "While not inspecting. Default: as fast as inspection.")
  @Nullable Double transitSpeed;

  @Option(
      names = "--stabling",
      paramLabel = "STATION",
      description = "A vehicle may spend the night here. May repeat. Default: anywhere.")
  List<String> stabling = new ArrayList<>();

  @Option(
      names = "--shift-cost",
      paramLabel = "COST",
      description = "The price of a shift, besides its travel. Default 0.")
  @Nullable Double shiftCost;

  @Option(
      names = "--capacitated",
      description = "Read a CARPLIB file as capacitated arc routing: one day, with its demands.")
  boolean capacitated;

  @Option(
      names = "--closing",
      paramLabel = "vehicle|fleet",
      description = "Who ends the cycle as it began. Default: the model's rule, else fleet.")
  @Nullable String closing;

  @Option(
      names = "--first-day",
      paramLabel = "DATE",
      description = "The date of day 1, such as 2027-01-04.")
  @Nullable LocalDate firstDay;

  @Option(
      names = "--workdays",
      paramLabel = "DAYS",
      description = "The weekdays that count as days of the cycle, such as mon-fri.")
  @Nullable String workdays;

  @Option(
      names = "--fleet",
      paramLabel = "FILE",
      description = "A table of vehicles: name, kind, range, start, end, home, home every and off.")
  @Nullable Path fleet;

  @Option(
      names = "--off",
      paramLabel = "[VEHICLE:]DAYS",
      description = "Days on which all rest, or one: 3,5 or sat,sun or DATE..DATE. May repeat.")
  List<String> off = new ArrayList<>();

  @Option(
      names = "--min-gap",
      paramLabel = "DAYS",
      description = "The fewest days between passes, on edges without their own: 7, 2w or 50%%.")
  @Nullable String minGap;

  @Option(
      names = "--horizon",
      paramLabel = "open|cycle",
      description = "Whether the plan repeats. A table with last inspections is open by default.")
  @Nullable String horizon;

  @Option(
      names = "--last",
      paramLabel = "DATE|DAYS",
      description = "The last inspection of edges that have none. It opens the horizon.")
  @Nullable String last;

  @Option(
      names = "--change-cost",
      paramLabel = "COST",
      description = "The price of each shift that differs from the instance's baseline.")
  @Nullable Double changeCost;

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "A table of stations: id, and any of name, latitude, longitude and stabling.")
  @Nullable Path stations;

  @Option(
      names = "--with",
      paramLabel = "FILE",
      description = "A table with more columns for the edges, such as speeds. May repeat.")
  List<Path> joinedTables = new ArrayList<>();

  @Option(
      names = "--merge-repeats",
      description = "Make one edge of all rows between the same two stations.")
  boolean mergeRepeats;

  @Option(
      names = "--part",
      paramLabel = "largest|STATION",
      description = "Keep one connected part: that with the most edges, or with this station.")
  @Nullable String part;

  @Option(
      names = "--column",
      paramLabel = "FIELD=HEADER",
      description = "Which column of a table holds a field, such as cost=minutes. May repeat.")
  List<String> columns = new ArrayList<>();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook to read.")
  @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "comma|point",
      description = "A table's decimal mark, where its numbers do not tell.")
  @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "A text file's encoding, where it cannot be told.")
  @Nullable String encoding;

  @Option(
      names = "--keep-both-directions",
      description = "Read A-B and B-A in a table as two edges.")
  boolean keepBothDirections;

  public Instance load(String nameOrFile, Console console) {
    return console.documents().instance(nameOrFile, console.folder(), options(), console::notice);
  }

  /** The options of a solve, with the closing rule that is given here. */
  public Options withClosing(Options base) {
    return closing == null ? base : base.withClosing(Values.closing(closing));
  }

  public InstanceOptions options() {
    Given<InstanceOptions> given =
        new Given<>(InstanceOptions.none().withCapacitated(capacitated))
            .with(vehicles, InstanceOptions::withVehicles)
            .with(days, InstanceOptions::withDays)
            .with(penalty, InstanceOptions::withPenalty)
            .with(maxRest, InstanceOptions::withMaxRest)
            .with(starts, InstanceOptions::withStarts)
            .with(range, Values::withRange)
            .with(speed, InstanceOptions::withSpeed)
            .with(transitSpeed, InstanceOptions::withTransitSpeed)
            .with(stabling, InstanceOptions::withStabling)
            .with(shiftCost, InstanceOptions::withShiftCost)
            .with(firstDay, InstanceOptions::withFirstDay)
            .with(workdays, (options, text) -> options.withWorkdays(Values.weekdays(text)))
            .with(period, Values::withPeriod)
            .with(fleet, InstanceOptions::withFleet)
            .with(off, InstanceOptions::withOff)
            .with(minGap, InstanceOptions::withMinGap)
            .with(horizon, (options, word) -> options.withOpenHorizon(Values.isOpen(word)))
            .with(last, InstanceOptions::withLast)
            .with(changeCost, InstanceOptions::withChangeCost)
            .with(stations, InstanceOptions::withStations)
            .with(joinedTables, InstanceOptions::withJoinedTables)
            .with(mergeRepeats, InstanceOptions::withMergeRepeats)
            .with(part, InstanceOptions::withPart)
            .with(sheet, (options, name) -> options.withHint("sheet", name))
            .with(decimal, (options, mark) -> options.withHint("decimal", mark))
            .with(encoding, (options, name) -> options.withHint("encoding", name));
    InstanceOptions options =
        keepBothDirections ? given.value().withHint("directions", "keep") : given.value();
    for (String column : columns) {
      Map.Entry<String, String> pair = Values.pair("--column", column, "cost=minutes");
      options = options.withColumn(pair.getKey(), pair.getValue());
    }
    return options;
  }
}

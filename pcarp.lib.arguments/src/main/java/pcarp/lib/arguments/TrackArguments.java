package pcarp.lib.arguments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcarp.api.io.InstanceOptions;
import picocli.CommandLine.Option;

/** The options that read a railway's tables and set its prices, at first and in a replan. */
public final class TrackArguments {
  @Option(
      names = "--period",
      paramLabel = "DAYS",
      description = "The period of edges that have none: 28, or 4w for weeks.")
  @Nullable String period;

  @Option(
      names = "--penalty",
      paramLabel = "COST",
      description =
          "The price of a late day on edges without their own. Default: more than any trip costs.")
  @Nullable Double penalty;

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
      names = "--reverse-time",
      paramLabel = "TIME",
      description =
          "What a reversal uses of the range, such as 10min. With 0, vehicles turn freely.")
  @Nullable String reverseTime;

  @Option(
      names = "--reverse-cost",
      paramLabel = "COST",
      description = "The price of a reversal. Default 0.")
  @Nullable Double reverseCost;

  @Option(
      names = "--turns",
      paramLabel = "FILE",
      description = "A table of turns: from, at, to, and turn (forbidden, reversal or straight).")
  @Nullable Path turns;

  @Option(
      names = "--fleet",
      paramLabel = "FILE",
      description = "A table of vehicles: name, range, measures, speed, start, home, off and more.")
  @Nullable Path fleet;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "A table of programme, class of track, interval, target and min gap.")
  @Nullable Path rules;

  @Option(
      names = "--margin",
      paramLabel = "SHARE|DAYS",
      description = "Aim to inspect this much sooner than is due: 10%% or 3d.")
  @Nullable String margin;

  @Option(
      names = "--target-penalty",
      paramLabel = "COST",
      description = "The price of a day past a target. Default: a hundredth of the penalty.")
  @Nullable Double targetPenalty;

  @Option(
      names = "--week-starts",
      paramLabel = "DAY",
      description = "The first day of the week, for a rule such as 1 per week. Default: mon.")
  @Nullable String weekStart;

  @Option(
      names = "--possessions",
      paramLabel = "FILE",
      description = "A table of closed sections: from, to, via, first day and last day.")
  @Nullable Path possessions;

  @Option(
      names = "--holidays",
      paramLabel = "FILE",
      description = "A column of dates on which everybody is off.")
  @Nullable Path holidays;

  @Option(
      names = "--min-gap",
      paramLabel = "DAYS",
      description = "The fewest days between passes, on edges without their own: 7, 2w or 50%%.")
  @Nullable String minGap;

  @Option(
      names = "--last",
      paramLabel = "DATE|DAYS",
      description = "The last inspection of edges that have none. It opens the horizon.")
  @Nullable String last;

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
      description = "Keep one connected part: that with the most track, or with this station.")
  @Nullable String part;

  @Option(
      names = "--where",
      paramLabel = "KEY=VALUES",
      description = "Keep only the track with such a column or tag: usage=main,branch. May repeat.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--inspect-where",
      paramLabel = "KEY=VALUES",
      description = "Inspect only such track, and keep the rest for travel. May repeat.")
  List<String> inspectWhere = new ArrayList<>();

  @Option(
      names = "--snap",
      paramLabel = "METRES",
      description = "Join the end of a map's line to another line that is this near, such as 1m.")
  @Nullable String snap;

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

  InstanceOptions options() {
    Given<InstanceOptions> given =
        new Given<>(InstanceOptions.none())
            .with(penalty, InstanceOptions::withPenalty)
            .with(range, Values::withRange)
            .with(speed, InstanceOptions::withSpeed)
            .with(transitSpeed, InstanceOptions::withTransitSpeed)
            .with(stabling, InstanceOptions::withStabling)
            .with(shiftCost, InstanceOptions::withShiftCost)
            .with(period, Values::withPeriod)
            .with(fleet, InstanceOptions::withFleet)
            .with(rules, InstanceOptions::withRules)
            .with(margin, InstanceOptions::withMargin)
            .with(targetPenalty, InstanceOptions::withTargetPenalty)
            .with(
                weekStart,
                (options, day) ->
                    options.withWeekStart(Values.weekday(day, "--week-starts", "sun")))
            .with(possessions, InstanceOptions::withPossessions)
            .with(holidays, InstanceOptions::withHolidays)
            .with(minGap, InstanceOptions::withMinGap)
            .with(last, InstanceOptions::withLast)
            .with(stations, InstanceOptions::withStations)
            .with(joinedTables, InstanceOptions::withJoinedTables)
            .with(mergeRepeats, InstanceOptions::withMergeRepeats)
            .with(part, InstanceOptions::withPart)
            .with(snap, Values::withSnap)
            .with(reverseTime, Values::withReverseTime)
            .with(reverseCost, InstanceOptions::withReverseCost)
            .with(turns, InstanceOptions::withTurns)
            .with(sheet, (options, name) -> options.withHint("sheet", name))
            .with(decimal, (options, mark) -> options.withHint("decimal", mark))
            .with(encoding, (options, name) -> options.withHint("encoding", name));
    InstanceOptions options =
        keepBothDirections ? given.value().withHint("directions", "keep") : given.value();
    for (String column : columns) {
      Map.Entry<String, String> pair = Values.pair("--column", column, "cost=minutes");
      options = options.withColumn(pair.getKey(), pair.getValue());
    }
    for (String condition : where) {
      Map.Entry<String, String> pair = Values.pair("--where", condition, "railway=tram");
      options = options.withWhere(pair.getKey(), pair.getValue());
    }
    for (String condition : inspectWhere) {
      Map.Entry<String, String> pair =
          Values.pair("--inspect-where", condition, "usage=main,branch");
      options = options.withInspectWhere(pair.getKey(), pair.getValue());
    }
    return options;
  }
}

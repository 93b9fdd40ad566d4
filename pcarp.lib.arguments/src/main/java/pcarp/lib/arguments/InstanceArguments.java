package pcarp.lib.arguments;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.io.Documents;
import pcarp.api.io.InstanceOptions;
import picocli.CommandLine.Mixin;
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
      names = "--off",
      paramLabel = "[VEHICLE:]DAYS",
      description = "Days on which all rest, or one: 3,5 or sat,sun or DATE..DATE. May repeat.")
  List<String> off = new ArrayList<>();

  @Option(
      names = "--horizon",
      paramLabel = "open|cycle",
      description = "Whether the plan repeats. A table with last inspections is open by default.")
  @Nullable String horizon;

  @Option(
      names = "--change-cost",
      paramLabel = "COST",
      description = "The price of each shift that differs from the instance's baseline.")
  @Nullable Double changeCost;

  @Mixin TrackArguments track = new TrackArguments();

  public Instance load(String nameOrFile, Caller caller) {
    return caller
        .service(Documents.class)
        .instance(nameOrFile, caller.folder(), options(), caller::notice);
  }

  /** The options of a solve, with the closing rule that is given here. */
  public Options withClosing(Options base) {
    return closing == null ? base : base.withClosing(Values.closing(closing));
  }

  public InstanceOptions options() {
    return new Given<>(track.options().withCapacitated(capacitated))
        .with(vehicles, InstanceOptions::withVehicles)
        .with(days, InstanceOptions::withDays)
        .with(maxRest, InstanceOptions::withMaxRest)
        .with(starts, InstanceOptions::withStarts)
        .with(firstDay, InstanceOptions::withFirstDay)
        .with(workdays, (options, text) -> options.withWorkdays(Values.weekdays(text)))
        .with(off, InstanceOptions::withOff)
        .with(horizon, (options, word) -> options.withOpenHorizon(Values.isOpen(word)))
        .with(changeCost, InstanceOptions::withChangeCost)
        .value();
  }
}

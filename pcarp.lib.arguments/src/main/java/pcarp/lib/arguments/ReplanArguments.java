package pcarp.lib.arguments;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcarp.api.Dates;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.railway.CalendarEntry.Action;
import pcarp.lib.notation.DaySpans;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what has happened to a plan, and how far ahead to plan anew. */
public final class ReplanArguments {
  @Option(
      names = "--today",
      required = true,
      paramLabel = "DAY",
      description = "A date, or a day of the saved plan. It becomes day 1.")
  String today = "";

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "How many days to plan: 28, or 4weeks. Default: as many as the saved plan.")
  @Nullable String days;

  @Option(
      names = "--free-end",
      description = "The old rota need not be able to go on after these days.")
  boolean freeEnd;

  @Option(
      names = "--missed",
      paramLabel = "VEHICLE:DAY",
      description = "That shift, before today, inspected nothing. May repeat.")
  List<String> missed = new ArrayList<>();

  @Option(
      names = "--done",
      paramLabel = "FILE",
      description = "A table of edge and date: what was really inspected.")
  @Nullable Path done;

  @Option(
      names = "--at",
      paramLabel = "VEHICLE=STATION",
      description = "Where a vehicle is this morning. May repeat.")
  List<String> at = new ArrayList<>();

  @Option(
      names = "--close",
      paramLabel = "SECTION:DAYS",
      description = "A closure, such as Mill..Mine:12-14. May repeat.")
  List<String> closures = new ArrayList<>();

  @Option(
      names = "--open",
      paramLabel = "SECTION:DAYS",
      description = "Take a closure back. May repeat.")
  List<String> openings = new ArrayList<>();

  @Option(
      names = "--off",
      paramLabel = "VEHICLE:DAYS",
      description = "A breakdown, such as 2:12-14; DAYS alone is for everybody. May repeat.")
  List<String> off = new ArrayList<>();

  @Option(
      names = "--on",
      paramLabel = "VEHICLE:DAYS",
      description = "Take days off back. May repeat.")
  List<String> on = new ArrayList<>();

  @Option(
      names = "--pin",
      paramLabel = "VEHICLE:DAYS",
      description = "These shifts or rests stay as planned, in later plans too. May repeat.")
  List<String> pins = new ArrayList<>();

  @Option(
      names = "--unpin",
      paramLabel = "VEHICLE:DAYS",
      description = "Take pins back. May repeat.")
  List<String> unpins = new ArrayList<>();

  @Option(
      names = "--move",
      paramLabel = "VEHICLE:DAY=VEHICLE:DAY",
      description = "Swap the first shift with the second, and pin it there. May repeat.")
  List<String> moves = new ArrayList<>();

  @Option(
      names = "--freeze",
      paramLabel = "LENGTH",
      description = "Everybody's first days, such as 14d, stay as planned in this plan.")
  @Nullable String freeze;

  @Option(
      names = "--job",
      paramLabel = "[PROGRAMME@]SECTION:DAYS",
      description = "Inspect it once within these days. May repeat.")
  List<String> jobs = new ArrayList<>();

  @Option(
      names = "--drop-job",
      paramLabel = "N",
      description = "Take back what is left to do of job N. May repeat.")
  List<String> droppedJobs = new ArrayList<>();

  @Option(
      names = "--track",
      paramLabel = "FILE",
      description = "Today's track, in place of the saved one.")
  @Nullable Path track;

  @Option(
      names = "--whole-track",
      description = "Forget the saved --where, --inspect-where, --snap and --part.")
  boolean wholeTrack;

  @Mixin TrackArguments tables = new TrackArguments();

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Option(
      names = "--change-cost",
      paramLabel = "PRICE",
      description = "For each changed shift. Default: a tenth of the mean shift's cost.")
  @Nullable Double changeCost;

  /** These options, for a saved plan with some dates. */
  public ReplanOptions options(Caller caller, Dates dates) {
    return new Given<>(
            withChangesInOrder(ReplanOptions.today(today))
                .withTables(tables.options().withWholeTrack(wholeTrack).in(caller.folder()))
                .withFreeEnd(freeEnd)
                .withMissed(missed.toArray(String[]::new))
                .withMove(moves.toArray(String[]::new))
                .withJob(jobs.toArray(String[]::new))
                .withDroppedJob(droppedJobs.toArray(String[]::new))
                .withAt(at.toArray(String[]::new)))
        .with(
            freeze,
            (options, text) ->
                options.withFreeze(
                    text.matches("0 ?d?")
                        ? 0
                        : DaySpans.days(text, "--freeze is \"" + text + "\"", dates)))
        .with(
            days,
            (options, text) ->
                options.withDays(DaySpans.days(text, "--days is \"" + text + "\"", dates)))
        .with(done, (options, file) -> options.withDone(caller.folder().resolve(file)))
        .with(track, (options, file) -> options.withTrack(caller.folder().resolve(file)))
        .with(changeCost, ReplanOptions::withChangeCost)
        .value();
  }

  /** In the order in which they were typed, since a later one overrules an earlier one. */
  private ReplanOptions withChangesInOrder(ReplanOptions plain) {
    Map<Action, Iterator<String>> texts =
        Map.of(
            Action.CLOSE,
            closures.iterator(),
            Action.OPEN,
            openings.iterator(),
            Action.OFF,
            off.iterator(),
            Action.ON,
            on.iterator());
    Iterator<String> pinned = pins.iterator();
    Iterator<String> unpinned = unpins.iterator();
    ReplanOptions options = plain;
    for (OptionSpec typed :
        requireNonNull(command).commandLine().getParseResult().matchedOptions()) {
      if (typed.longestName().equals("--pin")) {
        options = options.withPin(pinned.next());
      } else if (typed.longestName().equals("--unpin")) {
        options = options.withUnpin(unpinned.next());
      }
      for (Action action : Action.values()) {
        if (typed.longestName().equalsIgnoreCase("--" + action)) {
          options = options.withChange(action, requireNonNull(texts.get(action)).next());
        }
      }
    }
    return options;
  }
}

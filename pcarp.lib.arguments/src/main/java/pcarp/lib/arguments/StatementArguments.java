package pcarp.lib.arguments;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Dates;
import pcarp.api.Plan;
import pcarp.api.analysis.Inspections;
import pcarp.api.io.Statement;
import pcarp.lib.notation.DaySpans;
import picocli.CommandLine.Option;

/** The options of a question to the log of a plan's railway. */
public abstract class StatementArguments {
  @Option(
      names = "--done",
      paramLabel = "FILE",
      description = "A table of edge and date: what was really inspected.")
  @Nullable Path done;

  public Optional<Path> done(Caller caller) {
    return Optional.ofNullable(done).map(caller.folder()::resolve);
  }

  public abstract Statement ask(Plan plan, Caller caller);

  /** What is overdue, or falls due. */
  public static final class Due extends StatementArguments {
    @Option(
        names = "--today",
        required = true,
        paramLabel = "DATE",
        description = "What was planned before it counts as inspected.")
    String today = "";

    @Option(
        names = "--within",
        paramLabel = "DAYS",
        description = "How far to look ahead: 30d by default, or 6w.")
    String within = "30d";

    @Override
    public Statement ask(Plan plan, Caller caller) {
      int days =
          within.matches("0 ?d?")
              ? 0
              : DaySpans.days(within, "--within is \"" + within + "\"", Dates.NONE);
      return caller.service(Inspections.class).due(plan, today, days, done(caller), caller::notice);
    }
  }

  /** What was late between two dates. */
  public static final class Compliance extends StatementArguments {
    @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first date.")
    String from = "";

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last date.")
    String to = "";

    @Option(
        names = "--assume-planned",
        description = "Count planned inspections too. By default only recorded ones do.")
    boolean assumePlanned;

    @Override
    public Statement ask(Plan plan, Caller caller) {
      return caller
          .service(Inspections.class)
          .compliance(plan, from, to, done(caller), assumePlanned, caller::notice);
    }
  }
}

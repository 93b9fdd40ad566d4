package pcarp.shell.command;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pcarp.lib.arguments.Parsers;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The commands of the scope {@code pcarp}, and how their arguments are parsed. */
public final class Actions {
  private static final Map<String, Supplier<Action>> ALL = new LinkedHashMap<>();

  static {
    ALL.put("solve", SolveCommand::new);
    ALL.put("check", CheckCommand::new);
    ALL.put("show", ShowCommand::new);
    ALL.put("report", ReportCommand::new);
    // planning
    ALL.put("replan", ReplanCommand::new);
    ALL.put("due", StatementCommand.Due::new);
    ALL.put("compliance", StatementCommand.Compliance::new);
    ALL.put("fleet", FleetCommand::new);
    ALL.put("compare", CompareCommand::new);

    ALL.put("stages", StagesCommand::new);
    ALL.put("export", ExportCommand::new);
    ALL.put("serve", ServeCommand::new);

    // campaigns
    ALL.put("bench", BenchCommand::new);
    ALL.put("fetch", FetchCommand::new);

    ALL.put("models", ListCommands.Models::new);
    ALL.put("strategies", ListCommands.Strategies::new);
    ALL.put("solvers", ListCommands.Solvers::new);
    ALL.put("instances", ListCommands.Instances::new);
    ALL.put("use", UseCommand::new);
    ALL.put("jobs", JobsCommand::new);
    ALL.put("cancel", CancelCommand::new);
    ALL.put("deploy", DeployCommand::new);
    ALL.put("undeploy", UndeployCommand::new);
    ALL.put("help", HelpCommand::new);
    ALL.put("exit", ExitCommand::new);
  }

  private Actions() {}

  public static List<String> names() {
    return List.copyOf(ALL.keySet());
  }

  /** A command's name without its scope. */
  public static String bare(String name) {
    return name.replaceFirst("^pcarp:", "");
  }

  /** A parser around a new object of a command. */
  public static CommandLine parser(String name) {
    CommandLine parser = Parsers.around(requireNonNull(ALL.get(name)).get());
    parser
        .getCommandSpec()
        .name("pcarp:" + name)
        .addOption(
            OptionSpec.builder("--debug").description("Show where an error came from.").build())
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(28);
    return parser;
  }
}

package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.lib.arguments.SolveArguments;
import pcarp.shell.print.PlanText;
import pcarp.shell.session.Console;
import pcarp.shell.session.PlanTargets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Make a plan.")
final class SolveCommand implements Action {
  private static final int LATE_EDGES_SHOWN = 10;

  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "A file, or one of pcarp:instances.")
  String source = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "STRATEGY",
      description = "One of pcarp:strategies, or a chain such as e-rf-na+rins. Default auto.")
  @Nullable String strategy;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the plan as .json, .html, .xlsx, .csv, .geojson or .ics. May repeat.")
  List<String> out = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "PLAN|ROTA",
      description = "Start from a saved plan, or from a rota as .csv or .xlsx, which is mended.")
  @Nullable String from;

  @Option(names = "--background", description = "Return at once. pcarp:jobs follows the solve.")
  boolean background;

  @Mixin SolveArguments solve = new SolveArguments();

  @Mixin InstanceArguments shape = new InstanceArguments();

  @Override
  public void run(Console console) {
    Options given = shape.withClosing(solve.options(console));
    Options options = strategy == null ? given : given.withStrategy(strategy);
    Instance instance;
    if (from != null && RotaFiles.isTable(from)) {
      RotaFiles.protect(from, out, console);
      Plan rota = RotaFiles.read(from, source, shape, options, console);
      options = options.withFrom(rota);
      instance = rota.instance();
    } else {
      if (from != null) {
        options = options.withFrom(console.documents().plan(console.path(from), console::notice));
      }
      instance = shape.load(source, console);
    }
    PlanTargets targets = new PlanTargets(console, instance, out, console.path(source));
    SolveJob job = new SolveJob(console, instance, options, targets);
    if (background) {
      job.startInBackground();
    } else {
      job.run(plan -> print(plan, console));
    }
  }

  private static boolean print(Plan plan, Console console) {
    Optional<String> rota = PlanText.rota(console.rota(plan), console.isOnScreen());
    console.print(rota.orElseGet(() -> PlanText.rotaLeftOut(plan)) + "\n");
    PlanText.lateEdges(console.rota(plan), LATE_EDGES_SHOWN)
        .ifPresent(table -> console.print(table + "\n"));
    return rota.isPresent();
  }
}

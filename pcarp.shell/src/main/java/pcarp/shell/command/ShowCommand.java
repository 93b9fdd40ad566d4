package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.analysis.Diagnostic;
import pcarp.api.analysis.Diagnostics;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.shell.print.InstanceText;
import pcarp.shell.session.Console;
import pcarp.shell.session.PlanTargets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Describe an instance: its size, load and bound, and what cannot work.")
final class ShowCommand implements Action {

  @Parameters(paramLabel = "INSTANCE", description = "A file, or one of pcarp:instances.")
  String source = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the instance as it was understood, as .json.")
  List<String> out = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "The model whose closing rule holds.")
  @Nullable String model;

  @Mixin InstanceArguments shape = new InstanceArguments();

  @Override
  public void run(Console console) {
    Instance instance = shape.load(source, console);
    Options defaults = console.shell().defaults(false);
    Options options = shape.withClosing(model == null ? defaults : defaults.withModel(model));
    Closing closing = console.planner().closing(instance, options);
    List<Diagnostic> diagnostics = console.shell().service(Diagnostics.class).of(instance, closing);
    OptionalDouble bound =
        diagnostics.stream().anyMatch(Diagnostic::fatal)
            ? OptionalDouble.of(Double.POSITIVE_INFINITY)
            : console.planner().bound(instance, options, console::notice);
    console.print(InstanceText.summary(instance, bound));
    for (Diagnostic diagnostic : diagnostics) {
      console.print(
          (diagnostic.fatal() ? "No plan is possible: " : "Warning: ") + diagnostic.text());
    }
    for (String name : out) {
      PlanTargets.refuseToReplace(console.path(source), console.path(name));
      console.documents().save(instance, console.path(name), console::notice);
      console.notice("Wrote " + console.path(name));
    }
  }
}

package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.mip.Mip;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.lib.text.Words;
import pcarp.shell.session.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write the MIP of an instance, for any other solver.")
final class ExportCommand implements Action {
  @Parameters(paramLabel = "INSTANCE", description = "A file, or one of pcarp:instances.")
  String source = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = ".mps or .lp. May repeat.")
  List<String> out = new ArrayList<>();

  @Option(names = "--model", paramLabel = "NAME", description = "One of pcarp:models.")
  @Nullable String model;

  @Option(
      names = "--as-published",
      description = "The thesis's equations alone, with no extra rows.")
  boolean asPublished;

  @Mixin InstanceArguments shape = new InstanceArguments();

  @Override
  public void run(Console console) {
    Instance instance = shape.load(source, console);
    Options defaults = console.shell().defaults(asPublished).withAsPublished(asPublished);
    Options options = shape.withClosing(model == null ? defaults : defaults.withModel(model));
    Mip mip = console.planner().model(instance, options).mip();
    for (String name : out) {
      console.documents().save(instance.name(), mip, console.path(name), console::notice);
      console.notice("Wrote " + console.path(name));
    }
    console.print(
        "%s: %s, %s, %s"
            .formatted(
                instance.name(),
                Words.count(mip.variables().size(), "variable"),
                Words.count(mip.rows(), "row"),
                Words.count(mip.terms(), "term")));
  }
}

package pcarp.shell.command;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.planner.Listing;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Solver;
import pcarp.shell.session.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Set this shell's default solver or model.")
final class UseCommand implements Action {
  @Parameters(index = "0", paramLabel = "solver|model", description = "What to set.")
  String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "Its name, or the word default to let pcarp choose again.")
  String name = "";

  @Override
  public void run(Console console) {
    switch (kind) {
      case "solver" -> console.shell().useSolver(chosen(console.planner().plugins(Solver.class)));
      case "model" ->
          console.shell().useModel(chosen(console.planner().plugins(Formulation.class)));
      default ->
          throw PcarpException.unknown(
              "kind", kind, List.of("solver", "model"), "Try use solver NAME or use model NAME.");
    }
    console.print(kind + " " + name);
  }

  private @Nullable String chosen(List<Listing> listings) {
    List<String> names = listings.stream().map(Listing::name).toList();
    if (!names.contains(name)) {
      if (name.equals("default")) {
        return null;
      }
      throw PcarpException.unknown(kind, name, names, "pcarp:" + kind + "s lists them all.");
    }
    Optional<String> problem = listings.get(names.indexOf(name)).problem();
    if (problem.isPresent()) {
      throw PcarpException.unavailable(
          "The " + kind + " " + name + " is not available. " + problem.get());
    }
    return name;
  }
}

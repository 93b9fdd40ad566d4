package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import pcarp.api.analysis.Comparisons;
import pcarp.api.analysis.Comparisons.Case;
import pcarp.shell.session.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Set plans of the same track side by side.")
final class CompareCommand implements Action {
  @Parameters(arity = "1..*", paramLabel = "PLAN", description = "Two or more, saved as .json.")
  List<String> files = new ArrayList<>();

  @Mixin StatementOutput output = new StatementOutput();

  @Override
  public void run(Console console) {
    List<Case> cases = new ArrayList<>();
    for (String file : files) {
      output.refuseToReplace(console.path(file), console);
      cases.add(new Case(file, console.documents().plan(console.path(file), console::notice)));
    }
    output.deliver(console.service(Comparisons.class).of(cases).statement(), console);
  }
}

package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Violation;
import pcarp.api.analysis.RotaEditor;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.lib.notation.InstanceFacts;
import pcarp.lib.text.Words;
import pcarp.shell.print.PlanText;
import pcarp.shell.print.TextTable;
import pcarp.shell.session.Console;
import pcarp.shell.session.PlanTargets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Replay a plan or a rota, and list its cost, late edges and broken rules.")
final class CheckCommand implements Action {
  private static final Set<String> OWN_OPTIONS = Set.of("--track", "--out", "--debug");

  @Parameters(
      paramLabel = "PLAN|ROTA",
      description = "A plan saved as .json, or a rota as .csv or .xlsx.")
  String file = "";

  @Option(
      names = "--track",
      paramLabel = "FILE",
      description = "For a rota: its track, with the options below as for solve; or a saved plan.")
  @Nullable String track;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Save it as .json; if it is valid, also as report does. May repeat.")
  List<String> out = new ArrayList<>();

  @Mixin InstanceArguments shape = new InstanceArguments();

  @Spec CommandSpec command = CommandSpec.create();

  @Override
  public void run(Console console) {
    List<String> misstatements = new ArrayList<>();
    RotaFiles.protect(file, out, console);
    Plan plan = RotaFiles.isTable(file) ? rota(console) : saved(misstatements, console);
    Optional<PcarpException> unwritten =
        new PlanTargets(
                console,
                plan.instance(),
                writable(plan, console),
                console.path(track == null ? file : track))
            .write(plan, console::notice);
    List<String> broken =
        Stream.concat(
                plan.check().violations().stream().map(breach -> dated(breach, plan.instance())),
                misstatements.stream())
            .toList();
    TextTable table =
        new TextTable()
            .row("verdict", broken.isEmpty() ? "valid" : "broken")
            .row("closing", closing(plan));
    PlanText.costs(plan, table);
    InstanceFacts.calendar(plan.instance()).ifPresent(text -> table.row("calendar", text));
    console.print(InstanceFacts.headline(plan.instance()) + "\n" + table);
    PlanText.lateEdges(console.rota(plan), Integer.MAX_VALUE)
        .ifPresent(late -> console.print("\n" + late));
    if (!broken.isEmpty()) {
      console.print("\n" + String.join("\n", broken));
      unwritten.ifPresent(failure -> console.notice(failure.getMessage()));
      throw new PcarpException(
          PcarpException.Kind.NO_PLAN,
          file + " breaks " + Words.count(broken.size(), "rule") + ". " + broken.get(0),
          null);
    }
    if (unwritten.isPresent()) {
      throw unwritten.get();
    }
  }

  /** No crew should be handed a rota that breaks a rule. */
  private List<String> writable(Plan plan, Console console) {
    List<String> names = new ArrayList<>();
    for (String name : out) {
      if (plan.check().isValid() || name.toLowerCase(Locale.ROOT).endsWith(".json")) {
        names.add(name);
      } else {
        console.notice(name + " is not written: a plan that breaks a rule is saved only as .json.");
      }
    }
    return names;
  }

  private static String dated(Violation breach, Instance instance) {
    String date = breach.day() == Violation.NONE ? "" : PlanText.date(instance, breach.day());
    return (date.isEmpty() ? "" : date.strip() + ": ") + breach.message();
  }

  private Plan saved(List<String> misstatements, Console console) {
    Optional<String> idle = track == null ? trackOption() : Optional.of("--track");
    if (idle.isPresent()) {
      throw PcarpException.badInput(
          "%s is for a rota as .csv or .xlsx. A saved plan holds its own track, so leave it out."
              .formatted(idle.get()));
    }
    return console.documents().plan(console.path(file), misstatements::add);
  }

  private Plan rota(Console console) {
    if (track == null) {
      throw PcarpException.badInput(
          "%s is a table. To check it as a rota, give its track with --track FILE, or the .json plan that it came from."
              .formatted(file));
    }
    Optional<Plan> origin = trackOption().isEmpty() ? planIn(track, console) : Optional.empty();
    if (origin.isEmpty()) {
      return RotaFiles.read(
          file, track, shape, shape.withClosing(console.defaults(false)), console);
    }
    return console
        .service(RotaEditor.class)
        .read(console.path(file), origin.get().instance(), origin.get().closing(), console::notice);
  }

  private static Optional<Plan> planIn(String name, Console console) {
    try {
      return Optional.of(console.documents().plan(console.path(name), misstatement -> {}));
    } catch (PcarpException e) {
      return Optional.empty(); // reading it as track says what is wrong, if anything is
    }
  }

  /** One of the given options that shape an instance. */
  private Optional<String> trackOption() {
    return command.commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::longestName)
        .filter(name -> !OWN_OPTIONS.contains(name))
        .findFirst();
  }

  private static String closing(Plan plan) {
    if (plan.instance().isOpen()) {
      return "none, since the plan does not repeat";
    }
    return plan.closing() == Closing.VEHICLE || !plan.instance().fleet().isEmpty()
        ? "each vehicle ends where it started"
        : "each node ends with as many vehicles as it started with";
  }
}

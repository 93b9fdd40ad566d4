package pcarp.shell.terminal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import pcarp.api.PcarpException;
import pcarp.api.io.Documents;
import pcarp.api.planner.Listing;
import pcarp.api.planner.Planner;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Solver;
import pcarp.shell.command.Actions;
import pcarp.shell.session.ShellState;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completes a word by what its place in the command is called, from the live registry. */
final class Completion implements Completer {
  /** The labels of what may be a path. */
  private static final Pattern PATHS = Pattern.compile("FILE|FOLDER|INSTANCE|JAR|PLAN");

  private final ShellState shell;
  private final Completer files;

  Completion(ShellState shell, Supplier<Path> folder) {
    this.shell = shell;
    files = new Completers.FilesCompleter(folder);
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> before = line.words().subList(0, line.wordIndex());
    String word = line.word().substring(0, Math.min(line.word().length(), line.wordCursor()));
    if (before.isEmpty()) {
      String scope = word.startsWith("p") ? "pcarp:" : "";
      Actions.names().forEach(name -> candidates.add(new Candidate(scope + name)));
      return;
    }
    String command = Actions.bare(before.get(0));
    if (!Actions.names().contains(command)) {
      files.complete(reader, line, candidates);
      return;
    }
    CommandSpec spec = Actions.parser(command).getCommandSpec();
    if (word.startsWith("-")) {
      spec.options().stream()
          .filter(option -> !option.hidden())
          .forEach(option -> candidates.add(new Candidate(option.longestName())));
      return;
    }
    Optional<ArgSpec> argument = argument(spec, before);
    if (argument.isEmpty()) {
      return;
    }
    String place = place(argument.get(), before);
    // In a chain or a list, only the part after the last + or comma is being typed.
    String done = word.substring(0, Math.max(word.lastIndexOf('+'), word.lastIndexOf(',')) + 1);
    names(place).forEach(name -> candidates.add(new Candidate(done + name)));
    if (PATHS.matcher(argument.get().paramLabel()).find()) {
      files.complete(reader, line, candidates);
    }
  }

  /** The option or the parameter that the next word belongs to. */
  private static Optional<ArgSpec> argument(CommandSpec spec, List<String> before) {
    int position = 0;
    OptionSpec open = null;
    for (String word : before.subList(1, before.size())) {
      OptionSpec option = spec.optionsMap().get(word);
      if (open == null && !word.startsWith("-")) {
        position++;
      }
      open = open == null && option != null && option.arity().max() > 0 ? option : null;
    }
    if (open != null) {
      return Optional.of(open);
    }
    int next = position;
    return spec.positionalParameters().stream()
        .filter(parameter -> parameter.index().contains(next))
        .map(ArgSpec.class::cast)
        .findFirst();
  }

  private static String place(ArgSpec argument, List<String> before) {
    if (argument instanceof OptionSpec option) {
      return option.longestName().substring(2);
    }
    String label = argument.paramLabel().toLowerCase(Locale.ROOT);
    return label.equals("name") ? before.get(before.size() - 1) : label;
  }

  private List<String> names(String place) {
    try {
      Planner planner = shell.service(Planner.class);
      return switch (place) {
        case "instance", "instances" ->
            shell.service(Documents.class).instances().stream().map(Listing::name).toList();
        case "strategy", "strategies", "reference" ->
            planner.strategies().stream().map(Listing::name).toList();
        case "model", "models" -> planner.names(Formulation.class);
        case "solver", "solvers" -> planner.names(Solver.class);
        case "decomposition" -> planner.names(Decomposition.class);
        case "bundle" -> shell.deployer().names();
        case "id" -> shell.jobs().all().stream().map(entry -> String.valueOf(entry.id())).toList();
        case "command" -> Actions.names();
        case "part" -> List.of("largest");
        case "closing" -> List.of("vehicle", "fleet");
        case "solver|model" -> List.of("solver", "model");
        default -> List.of();
      };
    } catch (PcarpException e) {
      return List.of(); // running the command will say what is missing
    }
  }
}

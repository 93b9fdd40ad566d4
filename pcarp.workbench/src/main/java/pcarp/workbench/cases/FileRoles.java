package pcarp.workbench.cases;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcarp.api.PcarpException;
import pcarp.workbench.store.CaseState;
import pcarp.workbench.store.CaseState.Inputs;

/** Names a file in the option that reads it. */
public final class FileRoles {
  private static final List<String> ALL =
      List.of(
          "track",
          "with",
          "stations",
          "turns",
          "fleet",
          "rules",
          "possessions",
          "holidays",
          "done");

  private FileRoles() {}

  /** In place of the file that had the role, but for {@code with}, which may repeat. */
  public static CaseState with(CaseState state, String file, String role) {
    if (!ALL.contains(role)) {
      throw PcarpException.unknown("role", role, ALL, "Try plan, " + String.join(", ", ALL) + ".");
    }
    String option = "--" + role + "=" + file;
    Predicate<String> old =
        switch (role) {
          case "with" -> option::equals;
          case "fleet" -> word -> word.matches("(?s)--(fleet|vehicles)=.*");
          default -> word -> word.startsWith("--" + role + "=");
        };
    Inputs inputs = state.inputs();
    return switch (role) {
      case "track" -> state.withInputs(inputs.withTrack(file));
      case "done" -> state.withChanges(replacing(state.changes(), old, List.of(option)));
      default ->
          state.withInputs(inputs.withOptions(replacing(inputs.options(), old, List.of(option))));
    };
  }

  /** Without a file, and without the options that name it. */
  public static CaseState without(CaseState state, String file) {
    Predicate<String> namesIt =
        word -> ALL.stream().anyMatch(role -> word.equals("--" + role + "=" + file));
    Inputs inputs = state.inputs().withoutFile(file);
    return state
        .withInputs(inputs.withOptions(replacing(inputs.options(), namesIt, List.of())))
        .withChanges(replacing(state.changes(), namesIt, List.of()));
  }

  static List<String> replacing(List<String> words, Predicate<String> old, List<String> others) {
    return Stream.concat(words.stream().filter(old.negate()), others.stream()).toList();
  }
}

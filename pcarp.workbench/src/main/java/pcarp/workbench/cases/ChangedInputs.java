package pcarp.workbench.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pcarp.lib.arguments.Parsers;
import pcarp.lib.arguments.TrackArguments;
import pcarp.workbench.store.CaseState;
import pcarp.workbench.store.CaseState.Inputs;

/**
 * A plan carries its own railway, so new tables and prices reach it only as options of a replan.
 */
final class ChangedInputs {
  private static final Set<String> TAKEN_BY_REPLAN =
      Parsers.around(new TrackArguments()).getCommandSpec().optionsMap().keySet();

  /** The others say how to read the track, which must then be read again with them all. */
  private static final Set<String> STAND_ALONE =
      Set.of(
          "--fleet",
          "--rules",
          "--margin",
          "--week-starts",
          "--possessions",
          "--holidays",
          "--stations",
          "--turns",
          "--range",
          "--stabling",
          "--shift-cost",
          "--reverse-time",
          "--reverse-cost",
          "--penalty",
          "--target-penalty");

  /** What these mean when they are left out. A railway keeps any other until it is given anew. */
  private static final Map<String, String> DEFAULTS =
      Map.of("--shift-cost", "0", "--reverse-cost", "0", "--margin", "0", "--week-starts", "mon");

  private ChangedInputs() {}

  /** Whether some changes are all such as inputs give, and so lose nothing in a fresh solve. */
  static boolean areAll(List<String> changes) {
    return changes.stream()
        .map(ChangedInputs::name)
        .allMatch(name -> TAKEN_BY_REPLAN.contains(name) || name.equals("--track"));
  }

  /** An option that has changed in a way of which no replan can be told. */
  static Optional<String> beyondReplan(Inputs before, Inputs now) {
    return Stream.concat(before.options().stream(), now.options().stream())
        .map(ChangedInputs::name)
        .distinct()
        .filter(name -> !values(before, name).equals(values(now, name)))
        .filter(
            name ->
                TAKEN_BY_REPLAN.contains(name)
                    ? values(now, name).isEmpty()
                        && STAND_ALONE.contains(name)
                        && !DEFAULTS.containsKey(name)
                    : !(name.equals("--vehicles") && !values(now, "--fleet").isEmpty()))
        .findFirst();
  }

  /** A state whose changes include what its inputs say differently from earlier ones. */
  static CaseState passOn(Inputs before, CaseState state) {
    Inputs now = state.inputs();
    if (now.track().isEmpty()) {
      return state;
    }
    Set<String> names = new HashSet<>(TAKEN_BY_REPLAN);
    names.removeIf(name -> values(before, name).equals(values(now, name)));
    List<String> words = new ArrayList<>();
    names.stream()
        .filter(name -> DEFAULTS.containsKey(name) && values(now, name).isEmpty())
        .forEach(name -> words.add(name + "=" + DEFAULTS.get(name)));
    boolean newTrack =
        !before.track().map(before.files()::get).equals(now.track().map(now.files()::get));
    if (newTrack || !STAND_ALONE.containsAll(names)) {
      // A table that is given apart must still outrank a sheet of the track's workbook.
      names.addAll(TAKEN_BY_REPLAN);
      names.add("--track");
      now.track().ifPresent(file -> words.add("--track=" + file));
    }
    now.options().stream().filter(word -> names.contains(name(word))).forEach(words::add);
    return state.withChanges(
        FileRoles.replacing(state.changes(), word -> names.contains(name(word)), words));
  }

  /** With a file's path for its name, since a file may be replaced under the same name. */
  private static List<String> values(Inputs inputs, String option) {
    return inputs.options().stream()
        .filter(word -> name(word).equals(option))
        .map(word -> word.substring(word.indexOf('=') + 1))
        .map(value -> inputs.files().getOrDefault(value, value))
        .toList();
  }

  private static String name(String word) {
    return word.split("=", 2)[0];
  }
}

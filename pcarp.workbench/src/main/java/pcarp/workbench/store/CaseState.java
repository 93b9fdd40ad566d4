package pcarp.workbench.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All of a case that undo takes back.
 *
 * @param changes the options of the next replan
 * @param draft the plan that is not yet published
 */
public record CaseState(
    String name, Inputs inputs, List<String> changes, Optional<SavedPlan> draft, boolean outdated) {
  public static final CaseState EMPTY =
      new CaseState("", Inputs.NONE, List.of(), Optional.empty(), false);

  /**
   * What an instance is read from.
   *
   * @param files each one's path, by the name that options call it
   * @param track one of those names
   */
  public record Inputs(Map<String, String> files, Optional<String> track, List<String> options) {
    public static final Inputs NONE = new Inputs(Map.of(), Optional.empty(), List.of());

    public Inputs withFile(String name, String path) {
      Map<String, String> more = new TreeMap<>(files);
      more.put(name, path);
      return new Inputs(more, track, options);
    }

    public Inputs withoutFile(String name) {
      Map<String, String> rest = new TreeMap<>(files);
      rest.remove(name);
      return new Inputs(rest, track.filter(file -> !file.equals(name)), options);
    }

    public Inputs withTrack(String name) {
      return new Inputs(files, Optional.of(name), options);
    }

    public Inputs withOptions(List<String> others) {
      return new Inputs(files, track, others);
    }
  }

  public CaseState withName(String other) {
    return new CaseState(other, inputs, changes, draft, outdated);
  }

  /** A draft that was made from other inputs is outdated. */
  public CaseState withInputs(Inputs others) {
    return new CaseState(
        name, others, changes, draft, outdated || (draft.isPresent() && !others.equals(inputs)));
  }

  public CaseState withChanges(List<String> others) {
    return new CaseState(name, inputs, others, draft, outdated);
  }

  public CaseState withDraft(Optional<SavedPlan> plan) {
    return new CaseState(name, inputs, changes, plan, false);
  }

  public CaseState withOutdated(boolean value) {
    return new CaseState(name, inputs, changes, draft, value);
  }

  Stream<String> paths() {
    return Stream.concat(inputs.files().values().stream(), draft.stream().map(SavedPlan::file));
  }
}

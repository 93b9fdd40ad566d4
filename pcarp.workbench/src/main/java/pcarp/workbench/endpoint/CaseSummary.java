package pcarp.workbench.endpoint;

import java.util.List;
import java.util.Optional;
import pcarp.workbench.cases.Case;
import pcarp.workbench.http.Reply;
import pcarp.workbench.store.CaseState;
import pcarp.workbench.store.Manifest;
import pcarp.workbench.store.SavedPlan;

/** A case, as the API shows it. */
record CaseSummary(
    String id,
    String name,
    int version,
    List<String> files,
    Optional<String> track,
    List<String> options,
    List<String> changes,
    Optional<SavedPlan> draft,
    boolean outdated,
    List<SavedPlan> published,
    Optional<String> undo,
    boolean planning) {
  /** A job is asked first: if it has ended, then the manifest has its plan. */
  static CaseSummary of(Case shown) {
    boolean planning = shown.isPlanning();
    return of(shown, shown.folder().manifest(), planning);
  }

  /** A damaged case hides no other. It says what is wrong when it is opened. */
  static CaseSummary listed(Case shown) {
    boolean planning = shown.isPlanning();
    Manifest blank = Manifest.first(CaseState.EMPTY.withName(shown.id()));
    return of(shown, shown.folder().readableManifest().orElse(blank), planning);
  }

  /** The answer to a change. */
  static Reply after(Case changed, Manifest manifest) {
    return Reply.json(of(changed, manifest, false));
  }

  private static CaseSummary of(Case shown, Manifest manifest, boolean planning) {
    CaseState state = manifest.state();
    return new CaseSummary(
        shown.id(),
        state.name(),
        manifest.version(),
        List.copyOf(state.inputs().files().keySet()),
        state.inputs().track(),
        state.inputs().options(),
        state.changes(),
        state.draft(),
        state.outdated(),
        manifest.published(),
        manifest.undo().stream().map(Manifest.Step::words).findFirst(),
        planning);
  }
}

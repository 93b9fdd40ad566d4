package pcarp.workbench.cases;

import static pcarp.workbench.http.Refusal.Status.CONFLICT;
import static pcarp.workbench.http.Refusal.Status.PRECONDITION_FAILED;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pcarp.api.Plan;
import pcarp.api.io.Documents;
import pcarp.workbench.store.CaseFolder;
import pcarp.workbench.store.CaseState;
import pcarp.workbench.store.Figures;
import pcarp.workbench.store.Manifest;
import pcarp.workbench.store.SavedPlan;

/** One railway, or one what-if. Its changes come one at a time, and reading waits for none. */
public final class Case {
  private final CaseFolder folder;
  private final Services services;
  private final CasePlans plans;
  private final JobSlots slots;
  private volatile @Nullable CaseJob job;

  Case(CaseFolder folder, Services services, RecentValues recent, JobSlots slots) {
    this.folder = folder;
    this.services = services;
    this.slots = slots;
    plans = new CasePlans(this, services, recent);
  }

  public String id() {
    return folder.id();
  }

  public CaseFolder folder() {
    return folder;
  }

  public CasePlans plans() {
    return plans;
  }

  /** Reads options that may name the files of a state. */
  public CaseOptions options(CaseState state, Consumer<String> notices) {
    return new CaseOptions(folder, state.inputs(), services, notices);
  }

  /** The last since the server started. */
  public Optional<CaseJob> job() {
    return Optional.ofNullable(job);
  }

  public boolean isPlanning() {
    return job().filter(CaseJob::isRunning).isPresent();
  }

  /** The manifest, provided that a client who has seen this version may change it now. */
  Manifest ready(String version) {
    Manifest manifest = folder.manifest();
    if (!version.equals("*") && !version.equals(String.valueOf(manifest.version()))) {
      throw PRECONDITION_FAILED.because(
          "This case has been changed elsewhere since you last saw it, so your change was not made. Look at it again first.");
    }
    if (isPlanning()) {
      throw CONFLICT.because("This case is being planned. Stop that first, or wait for its end.");
    }
    return manifest;
  }

  public synchronized Manifest change(String version, UnaryOperator<Manifest> change) {
    Manifest before = ready(version);
    return folder.commit(() -> change.apply(before));
  }

  /**
   * A change that can be undone. Inputs are kept even if they cannot be read yet, so that doubts
   * can be settled one by one. A change to the plan is kept only if it can be made.
   */
  public Manifest edit(
      String version, String step, Consumer<String> notices, Function<Manifest, CaseState> edit) {
    return change(version, before -> edited(before, step, edit.apply(before), notices));
  }

  /** Saves nothing. */
  Manifest edited(Manifest before, String step, CaseState state, Consumer<String> notices) {
    options(state, notices).shape().options();
    boolean changesPlan =
        !state.changes().isEmpty() && !state.changes().equals(before.state().changes());
    boolean keepsPlan =
        state.draft().equals(before.state().draft())
            && before.current().filter(plan -> plan.figures().valid()).isPresent();
    if (keepsPlan && !before.published().isEmpty()) {
      refuseWhatNoReplanTakes(before.state(), state);
    }
    Manifest after =
        before.after(
            step, keepsPlan ? ChangedInputs.passOn(before.state().inputs(), state) : state);
    if (changesPlan) {
      plans.preview(after, notices);
    }
    return after;
  }

  private static void refuseWhatNoReplanTakes(CaseState before, CaseState after) {
    Optional<String> option = ChangedInputs.beyondReplan(before.inputs(), after.inputs());
    if (option.isPresent()) {
      throw CONFLICT.because(
          "A plan is published, and its railway keeps what %s said. A replan can take another value for a table or a price, or a change to the calendar. For anything else, copy the case."
              .formatted(option.get()));
    }
  }

  /** The next state, with a plan as its draft. Call it in the course of a change. */
  public CaseState withDraft(
      Manifest before, CaseState state, Plan plan, List<String> differences) {
    Documents documents = services.get(Documents.class);
    String file = folder.add(before.placeOfDraft(), out -> documents.write(plan, "plan.json", out));
    SavedPlan saved = SavedPlan.now(file, Figures.of(plan), differences);
    plans.remember(saved, plan);
    return state.withChanges(List.of()).withDraft(Optional.of(saved));
  }

  public synchronized CaseJob start(String version, JobOrder order, List<String> notices) {
    Manifest manifest = ready(version);
    CaseJob started = slots.fill(() -> new CaseJob(this, manifest, order, services, notices));
    job = started;
    return started;
  }

  /** Saves the plan of a job that has started from some version. */
  synchronized void keep(Manifest start, JobOrder.Kind kind, Plan plan, List<String> differences) {
    if (folder.manifest().version() != start.version()) {
      throw CONFLICT.because(
          "The case has changed since this plan was made. It can be downloaded.");
    }
    CaseState made = start.whenDraftWasMade();
    boolean outdated =
        switch (kind) {
          case SOLVE -> false;
          case MEND -> start.state().outdated();
          case REPLAN ->
              made.outdated()
                  || ChangedInputs.beyondReplan(made.inputs(), start.state().inputs()).isPresent();
        };
    folder.commit(
        () ->
            start.after(
                "Planning",
                withDraft(start, start.state(), plan, differences).withOutdated(outdated)));
  }
}

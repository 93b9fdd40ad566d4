package pcarp.workbench.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.workbench.store.CaseState.Inputs;

/**
 * What {@code case.json} holds. Paths start in the case's folder.
 *
 * @param version rises with every change
 * @param publishedInputs as they were when the last plan was published
 * @param undo the last step first
 */
public record Manifest(
    String format,
    int version,
    CaseState state,
    List<SavedPlan> published,
    Optional<Inputs> publishedInputs,
    List<Step> undo) {
  static final String FORMAT = "pcarp-case/1";

  /** What comes before a case's first version. */
  public static final Manifest NONE =
      new Manifest(FORMAT, 0, CaseState.EMPTY, List.of(), Optional.empty(), List.of());

  private static final int MOST_STEPS = 50;

  /** Something that was done, in words, and the state before it. */
  public record Step(String words, CaseState before) {}

  public static Manifest first(CaseState state) {
    return NONE.next(state, List.of());
  }

  private Manifest next(CaseState changed, List<Step> steps) {
    return new Manifest(FORMAT, version + 1, changed, published, publishedInputs, steps);
  }

  public Manifest after(String step, CaseState changed) {
    Stream<Step> steps = Stream.concat(Stream.of(new Step(step, state)), undo.stream());
    return next(changed, steps.limit(MOST_STEPS).toList());
  }

  public Manifest undone() {
    return next(undo.get(0).before(), undo.subList(1, undo.size()));
  }

  /** What the crews have been told cannot be undone. */
  public Manifest publishing(SavedPlan plan) {
    return new Manifest(
        FORMAT,
        version + 1,
        state.withDraft(Optional.empty()),
        Stream.concat(published.stream(), Stream.of(plan)).toList(),
        Optional.of(state.inputs()),
        List.of());
  }

  /** The state without anything that has not been published, but for a first plan's inputs. */
  public CaseState asPublished() {
    return state
        .withInputs(publishedInputs.orElse(state.inputs()))
        .withChanges(List.of())
        .withDraft(Optional.empty());
  }

  /** The earliest state that has today's draft, as far as undo reaches. */
  public CaseState whenDraftWasMade() {
    return undo.stream()
        .map(Step::before)
        .takeWhile(earlier -> earlier.draft().equals(state.draft()))
        .reduce(state, (later, earlier) -> earlier);
  }

  public Optional<SavedPlan> lastPublished() {
    return published.stream().reduce((earlier, later) -> later);
  }

  /** The plan that changes apply to. */
  public Optional<SavedPlan> current() {
    return state.draft().or(this::lastPublished);
  }

  /** Where a file goes that comes with the next version. */
  public String placeOf(String file) {
    return "files/" + (version + 1) + "/" + file;
  }

  public String placeOfDraft() {
    return "drafts/" + (version + 1) + ".json";
  }

  public String placeOfPublished() {
    return "published/" + (published.size() + 1) + ".json";
  }

  Set<String> paths() {
    Stream<CaseState> states =
        Stream.concat(Stream.of(state, asPublished()), undo.stream().map(Step::before));
    return Stream.concat(published.stream().map(SavedPlan::file), states.flatMap(CaseState::paths))
        .collect(Collectors.toSet());
  }
}

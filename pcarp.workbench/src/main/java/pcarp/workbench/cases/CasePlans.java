package pcarp.workbench.cases;

import static pcarp.workbench.http.Refusal.Status.CONFLICT;
import static pcarp.workbench.http.Refusal.Status.NOT_FOUND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Plan;
import pcarp.api.analysis.Replanning;
import pcarp.api.io.Documents;
import pcarp.workbench.store.CaseState;
import pcarp.workbench.store.Manifest;
import pcarp.workbench.store.SavedPlan;

/** Reads a case's track and plans. What was read lately is kept until one of its files changes. */
public final class CasePlans {
  static final String NO_PLAN = "The case has no plan yet.";

  private final Case owner;
  private final Services services;
  private final RecentValues recent;

  CasePlans(Case owner, Services services, RecentValues recent) {
    this.owner = owner;
    this.services = services;
    this.recent = recent;
  }

  /** By its name in the API: {@code current}, {@code preview}, {@code best} or a number. */
  public Shown named(String name, Consumer<String> notices) {
    Manifest manifest = owner.folder().manifest();
    return switch (name) {
      case "current" -> saved(manifest.current().orElseThrow(() -> NOT_FOUND.because(NO_PLAN)));
      case "preview" -> preview(manifest, notices);
      case "best" ->
          owner
              .job()
              .flatMap(CaseJob::best)
              .map(plan -> new Shown(plan, List.of(), List.of()))
              .orElseThrow(() -> NOT_FOUND.because("No job has found a plan yet."));
      default ->
          IntStream.range(0, manifest.published().size())
              .filter(index -> name.equals(String.valueOf(index + 1)))
              .mapToObj(index -> saved(manifest.published().get(index)))
              .findFirst()
              .orElseThrow(() -> NOT_FOUND.because("The case has no plan \"" + name + "\"."));
    };
  }

  /** The instance that the files and options give. */
  public Shown track(CaseState state, Consumer<String> notices) {
    return noting(
        List.of(owner, state.inputs(), stamps(state)),
        notices,
        said -> {
          CaseOptions options = owner.options(state, said::add);
          return new Shown(options.shape().load(options.track().toString(), options), said);
        });
  }

  public Shown saved(SavedPlan saved) {
    return noting(
        key(saved),
        notice -> {},
        said -> {
          Plan plan =
              services.get(Documents.class).plan(owner.folder().path(saved.file()), said::add);
          return new Shown(plan, saved.differences(), said);
        });
  }

  void remember(SavedPlan saved, Plan plan) {
    recent.get(key(saved), () -> new Shown(plan, saved.differences(), List.of()));
  }

  /** The current plan with the changes made, and nothing planned round them. */
  public Shown preview(Manifest manifest, Consumer<String> notices) {
    CaseState state = manifest.state();
    if (state.changes().isEmpty()) {
      return manifest.current().map(this::saved).orElseGet(() -> track(state, notices));
    }
    return noting(
        List.of(manifest.current().map(this::key), state.changes(), stamps(state)),
        notices,
        said -> {
          Replanning.Replan replan = prepare(manifest, said::add);
          return new Shown(replan.asItStands(), replan.differences(), said);
        });
  }

  /** The preview as it would be with further changes. If they are then made, it is at hand. */
  public Shown trying(List<String> more, Consumer<String> notices) {
    Manifest manifest = owner.folder().manifest();
    CaseState state = manifest.state();
    List<String> changes = Stream.concat(state.changes().stream(), more.stream()).toList();
    return preview(manifest.after("A trial", state.withChanges(changes)), notices);
  }

  Replanning.Replan prepare(Manifest manifest, Consumer<String> notices) {
    CaseOptions options = owner.options(manifest.state(), notices);
    CaseOptions.Changes changes = options.changes(manifest.state().changes());
    Plan plan = changes.calendar.dated(current(manifest), options);
    return services
        .get(Replanning.class)
        .prepare(plan, changes.events.options(options, plan.instance().dates()), notices);
  }

  public Plan current(Manifest manifest) {
    return saved(manifest.current().orElseThrow(() -> CONFLICT.because(NO_PLAN))).plan();
  }

  /** What the crews were told last. */
  Optional<Plan> told(Manifest manifest) {
    return manifest.lastPublished().map(saved -> saved(saved).plan());
  }

  /** Where reading fails, the caller is told what was understood until then. */
  private Shown noting(
      Object key, Consumer<String> notices, Function<List<String>, Shown> reading) {
    List<String> said = new ArrayList<>();
    try {
      return recent.get(key, () -> reading.apply(said));
    } catch (RuntimeException e) {
      said.forEach(notices);
      throw e;
    }
  }

  private Object key(SavedPlan saved) {
    return List.of(owner, saved, stamp(saved.file()));
  }

  private List<String> stamps(CaseState state) {
    return state.inputs().files().values().stream().map(this::stamp).toList();
  }

  private String stamp(String file) {
    return file + "@" + owner.folder().path(file).toFile().lastModified();
  }
}

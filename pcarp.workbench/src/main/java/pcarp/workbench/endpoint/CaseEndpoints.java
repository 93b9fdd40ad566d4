package pcarp.workbench.endpoint;

import static pcarp.workbench.http.Refusal.Status.CONFLICT;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import pcarp.api.PcarpException;
import pcarp.workbench.cases.Case;
import pcarp.workbench.cases.Cases;
import pcarp.workbench.cases.Example;
import pcarp.workbench.http.Reply;
import pcarp.workbench.http.Request;
import pcarp.workbench.http.Route.Handler;
import pcarp.workbench.store.CaseFolder;
import pcarp.workbench.store.CaseState;
import pcarp.workbench.store.CaseState.Inputs;
import pcarp.workbench.store.Manifest;
import pcarp.workbench.store.SavedPlan;

/** A case's life: made, edited, undone, published and removed. */
record CaseEndpoints(Cases cases) {
  private static final int LONGEST_NAME = 200;

  private record NewCase(
      Optional<String> name, Optional<String> example, Optional<String> copyOf) {}

  private record CaseEdit(
      Optional<String> name,
      Optional<String> track,
      Optional<List<String>> options,
      Optional<List<String>> changes) {
    String step() {
      if (changes.isPresent()) {
        return "The change to the plan";
      }
      return options.isPresent() || track.isPresent() ? "The change of settings" : "The new name";
    }

    CaseState applyTo(CaseState state) {
      Inputs inputs = track.map(state.inputs()::withTrack).orElse(state.inputs());
      if (track.isPresent() && !inputs.files().containsKey(track.get())) {
        throw PcarpException.badInput("The case has no file \"" + track.get() + "\".");
      }
      return state
          .withName(name.map(CaseEndpoints::checked).orElse(state.name()))
          .withInputs(inputs.withOptions(options.orElse(inputs.options())))
          .withChanges(changes.orElse(state.changes()));
    }
  }

  Map<String, Handler> operations() {
    return Map.of(
        "listCases", request -> Reply.json(cases.all().stream().map(CaseSummary::listed).toList()),
        "createCase", request -> Reply.json(CaseSummary.of(create(request.json(NewCase.class)))),
        "getCase", request -> Reply.json(CaseSummary.of(cases.get(request.path("id")))),
        "editCase", this::edit,
        "removeCase", this::remove,
        "undo", request -> change(request, (any, before) -> undo(before)),
        "publish", request -> change(request, CaseEndpoints::publish),
        "discard",
            request ->
                change(
                    request, (any, before) -> before.after("Throwing away", before.asPublished())));
  }

  private Case create(NewCase asked) {
    Optional<String> name = asked.name().map(CaseEndpoints::checked);
    if (asked.copyOf().isPresent()) {
      CaseFolder source = cases.get(asked.copyOf().get()).folder();
      Manifest original = source.manifest();
      return cases.create(
          name.orElse("Copy of " + original.state().name()),
          folder -> copy(source, original, folder));
    }
    if (asked.example().isPresent()) {
      Example example = Example.named(asked.example().get());
      return cases.create(name.orElse(example.name()), example::copyInto);
    }
    return cases.create(name.orElse("Railway"), folder -> CaseState.EMPTY);
  }

  private static String checked(String name) {
    if (name.isBlank() || name.length() > LONGEST_NAME) {
      throw PcarpException.badInput("A case's name has 1 to " + LONGEST_NAME + " characters.");
    }
    return name.strip();
  }

  private static CaseState copy(CaseFolder source, Manifest original, CaseFolder folder) {
    CaseState state = original.state();
    Inputs inputs = state.inputs();
    for (Map.Entry<String, String> file : state.inputs().files().entrySet()) {
      String place = Manifest.NONE.placeOf(file.getKey());
      folder.add(place, out -> Files.copy(source.path(file.getValue()), out));
      inputs = inputs.withFile(file.getKey(), place);
    }
    Optional<SavedPlan> draft =
        original.current().map(plan -> copy(source, plan, folder, Manifest.NONE.placeOfDraft()));
    return new CaseState(state.name(), inputs, state.changes(), draft, state.outdated());
  }

  private static SavedPlan copy(
      CaseFolder source, SavedPlan plan, CaseFolder target, String place) {
    target.add(place, out -> Files.copy(source.path(plan.file()), out));
    return SavedPlan.now(place, plan.figures(), plan.differences());
  }

  private Reply edit(Request request) throws IOException {
    Case edited = cases.get(request.path("id"));
    CaseEdit edit = request.json(CaseEdit.class);
    return CaseSummary.after(
        edited,
        edited.edit(
            request.version(),
            edit.step(),
            request.notices()::add,
            before -> edit.applyTo(before.state())));
  }

  private Reply remove(Request request) {
    cases.remove(cases.get(request.path("id")), request.version());
    return Reply.NOTHING;
  }

  private Reply change(Request request, BiFunction<Case, Manifest, Manifest> change) {
    Case changed = cases.get(request.path("id"));
    return CaseSummary.after(
        changed, changed.change(request.version(), before -> change.apply(changed, before)));
  }

  private static Manifest undo(Manifest before) {
    if (before.undo().isEmpty()) {
      throw CONFLICT.because("There is nothing to undo.");
    }
    return before.undone();
  }

  private static Manifest publish(Case published, Manifest before) {
    SavedPlan draft =
        before.state().draft().orElseThrow(() -> CONFLICT.because("There is no draft to publish."));
    if (!before.state().changes().isEmpty()) {
      throw CONFLICT.because("The draft has changes that are not yet planned. Replan it first.");
    }
    List<String> broken = published.plans().saved(draft).plan().check().brokenRules();
    if (!broken.isEmpty()) {
      throw CONFLICT.because("A plan that breaks a rule is not published. " + broken.get(0));
    }
    CaseFolder folder = published.folder();
    return before.publishing(copy(folder, draft, folder, before.placeOfPublished()));
  }
}

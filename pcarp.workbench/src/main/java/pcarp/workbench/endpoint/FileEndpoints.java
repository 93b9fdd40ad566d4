package pcarp.workbench.endpoint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static pcarp.workbench.http.Refusal.Status.NOT_FOUND;
import static pcarp.workbench.http.Refusal.Status.TOO_MANY_REQUESTS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.analysis.RotaEditor;
import pcarp.api.io.Documents;
import pcarp.api.planner.Planner;
import pcarp.lib.files.WholeFile;
import pcarp.workbench.cases.Case;
import pcarp.workbench.cases.CaseOptions;
import pcarp.workbench.cases.Cases;
import pcarp.workbench.cases.FileRoles;
import pcarp.workbench.cases.Services;
import pcarp.workbench.http.Reply;
import pcarp.workbench.http.Request;
import pcarp.workbench.http.Route.Handler;
import pcarp.workbench.store.CaseState;
import pcarp.workbench.store.CaseState.Inputs;
import pcarp.workbench.store.FileNames;
import pcarp.workbench.store.Manifest;

/** The files of a case, whether they are uploaded or come from a form. */
record FileEndpoints(Cases cases, Services services) {
  private static final int MOST_FILES = 100;
  private static final int START_BYTES = 64 * 1024;
  private static final String PLANS_TRACK = "track-of-the-plan.json";
  private static final Pattern PLAN = Pattern.compile("\"format\"\\s*:\\s*\"pcarp-plan/");

  Map<String, Handler> operations() {
    return Map.of(
        "getFile", this::get,
        "putFile",
            request -> put(request, request.path("name"), request.query("role"), request::upload),
        "removeFile", this::remove,
        "putTable", this::putTable);
  }

  private Reply get(Request request) {
    Case owner = cases.get(request.path("id"));
    String name = request.path("name");
    Path file = owner.folder().path(placeOf(name, owner.folder().manifest()));
    return Reply.download(name, out -> Files.copy(file, out));
  }

  private static String placeOf(String name, Manifest manifest) {
    return Optional.ofNullable(manifest.state().inputs().files().get(name))
        .orElseThrow(() -> NOT_FOUND.because("The case has no file \"" + name + "\"."));
  }

  private Reply remove(Request request) {
    Case owner = cases.get(request.path("id"));
    String name = request.path("name");
    return CaseSummary.after(
        owner,
        owner.edit(
            request.version(),
            "Removing " + name,
            request.notices()::add,
            before -> {
              placeOf(name, before);
              return FileRoles.without(before.state(), name);
            }));
  }

  private Reply putTable(Request request) throws IOException {
    String role = TextTable.checked(request.path("table"));
    return put(request, role + ".csv", Optional.of(role), request.json(TextTable.class)::writeCsv);
  }

  private Reply put(
      Request request, String name, Optional<String> role, WholeFile.Content content) {
    Case owner = cases.get(request.path("id"));
    Consumer<String> notices = request.notices()::add;
    return CaseSummary.after(
        owner,
        owner.edit(
            request.version(),
            "Saving " + FileNames.checked(name),
            notices,
            before -> {
              CaseState state = withFile(owner, before, before.state(), name, content);
              return role.map(it -> inRole(owner, before, state, name, it, notices)).orElse(state);
            }));
  }

  private static CaseState withFile(
      Case owner, Manifest before, CaseState state, String name, WholeFile.Content content) {
    Inputs inputs = state.inputs().withFile(name, before.placeOf(name));
    if (inputs.files().size() > MOST_FILES) {
      throw TOO_MANY_REQUESTS.because(
          "A case holds " + MOST_FILES + " files at most. Remove one first.");
    }
    owner.folder().add(before.placeOf(name), content);
    return state.withInputs(inputs);
  }

  private CaseState inRole(
      Case owner,
      Manifest before,
      CaseState state,
      String name,
      String role,
      Consumer<String> notices) {
    CaseOptions reader = owner.options(state, notices);
    Path file = reader.file(name);
    if (List.of("track", "plan").contains(role) && isSavedPlan(file)) {
      Documents documents = services.get(Documents.class);
      Plan plan = documents.plan(file, notices);
      if (role.equals("plan") && state.inputs().track().isPresent()) {
        return owner.withDraft(before, state, plan, List.of());
      }
      // The track is kept as an instance, so that options shape it as they would any other.
      CaseState withTrack =
          withFile(
              owner,
              before,
              state,
              PLANS_TRACK,
              out -> documents.write(plan.instance(), PLANS_TRACK, out));
      Inputs inputs = withTrack.inputs().withTrack(PLANS_TRACK).withOptions(List.of());
      return owner.withDraft(before, state.withInputs(inputs), plan, List.of());
    }
    if (role.equals("plan")) {
      Instance instance = owner.plans().preview(before, notices).instance();
      Options options = reader.shape().withClosing(Options.defaults());
      Plan rota =
          services
              .get(RotaEditor.class)
              .read(
                  file, instance, services.get(Planner.class).closing(instance, options), notices);
      return owner.withDraft(before, state, rota, List.of());
    }
    return FileRoles.with(state, name, role);
  }

  private static boolean isSavedPlan(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
          && PLAN.matcher(new String(in.readNBytes(START_BYTES), ISO_8859_1)).find();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

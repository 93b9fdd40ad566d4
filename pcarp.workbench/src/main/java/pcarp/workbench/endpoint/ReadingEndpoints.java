package pcarp.workbench.endpoint;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.analysis.Diagnostics;
import pcarp.api.io.SideTableReader;
import pcarp.api.io.Statement;
import pcarp.api.planner.Planner;
import pcarp.lib.notation.InstanceFacts;
import pcarp.lib.notation.Units;
import pcarp.lib.text.Words;
import pcarp.workbench.cases.Case;
import pcarp.workbench.cases.Cases;
import pcarp.workbench.cases.RecordForm;
import pcarp.workbench.cases.Services;
import pcarp.workbench.cases.Shown;
import pcarp.workbench.cases.SideTableForm;
import pcarp.workbench.http.Reply;
import pcarp.workbench.http.Request;
import pcarp.workbench.http.Route.Handler;
import pcarp.workbench.store.CaseState;

/** How a case's files were understood. */
record ReadingEndpoints(Cases cases, Services services) {
  private record Fact(String name, String text) {}

  private record Reading(String title, List<Fact> facts, List<String> notices) {}

  Map<String, Handler> operations() {
    return Map.of(
        "getReading", this::reading, "getFindings", this::findings, "getTable", this::table);
  }

  private Reply reading(Request request) {
    Case read = cases.get(request.path("id"));
    Shown track = read.plans().track(read.folder().manifest().state(), request.notices()::add);
    InstanceFacts facts = new InstanceFacts(track.instance(), new Units(track.instance())::time);
    return Reply.json(
        new Reading(
            facts.headline(),
            facts.all().stream().map(fact -> new Fact(fact.getKey(), fact.getValue())).toList(),
            track.notices().stream().map(cases::withoutPaths).toList()));
  }

  private Reply findings(Request request) {
    Case read = cases.get(request.path("id"));
    CaseState state = read.folder().manifest().state();
    Instance instance = read.plans().track(state, request.notices()::add).instance();
    Options options = read.options(state, notice -> {}).shape().withClosing(Options.defaults());
    Closing closing = services.get(Planner.class).closing(instance, options);
    return Reply.json(services.get(Diagnostics.class).of(instance, closing));
  }

  private Reply table(Request request) throws IOException {
    Case read = cases.get(request.path("id"));
    String name = TextTable.checked(request.path("table"));
    Consumer<String> notices = request.notices()::add;
    Statement.Table table =
        name.equals("done")
            ? RecordForm.of(read, notices)
            : SideTableForm.of(
                read, SideTableReader.Kind.valueOf(name.toUpperCase(Locale.ROOT)), notices);
    return Reply.json(TextTable.of(table, Words::exact));
  }
}

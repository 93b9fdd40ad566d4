package pcarp.workbench.endpoint;

import static pcarp.workbench.http.Refusal.Status.BAD_REQUEST;
import static pcarp.workbench.http.Refusal.Status.NOT_FOUND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Plan;
import pcarp.api.analysis.Comparisons;
import pcarp.api.io.Documents;
import pcarp.api.io.ReportParts;
import pcarp.api.io.Statement;
import pcarp.lib.arguments.StatementArguments;
import pcarp.lib.text.Words;
import pcarp.workbench.cases.Case;
import pcarp.workbench.cases.CaseOptions;
import pcarp.workbench.cases.Cases;
import pcarp.workbench.cases.Services;
import pcarp.workbench.cases.Shown;
import pcarp.workbench.http.Reply;
import pcarp.workbench.http.Request;
import pcarp.workbench.http.Route.Handler;

/** All that is made of plans: checks, views, files, statements and comparisons. */
record PlanEndpoints(Cases cases, Services services) {
  private static final int MOST_COMPARED = 8;

  private record TextStatement(String title, List<String> findings, List<TextTable> tables) {}

  Map<String, Handler> operations() {
    return Map.of(
        "getPlan", this::check,
        "downloadPlan", this::download,
        "getView", this::view,
        "getStatement", this::statement,
        "compare", this::compare);
  }

  private Shown shown(Request request) {
    return cases
        .get(request.path("id"))
        .plans()
        .named(request.path("plan"), request.notices()::add);
  }

  private Reply check(Request request) {
    List<String> tried = request.queries("change");
    if (!tried.isEmpty() && !request.path("plan").equals("preview")) {
      throw BAD_REQUEST.because("A change can be tried only on the plan \"preview\".");
    }
    Shown shown =
        tried.isEmpty()
            ? shown(request)
            : cases.get(request.path("id")).plans().trying(tried, request.notices()::add);
    return Reply.json(PlanCheck.of(shown, cases::withoutPaths));
  }

  private Reply download(Request request) {
    Plan plan = shown(request).plan();
    String which = request.path("plan").equals("current") ? "" : "-" + request.path("plan");
    String name = fileName(request.path("id") + which, request.path("format"));
    return Reply.download(name, out -> services.get(Documents.class).write(plan, name, out));
  }

  private static String fileName(String stem, String format) {
    if (!format.matches("[\\w-]+")) {
      throw BAD_REQUEST.because("\"" + format + "\" is no format. Try xlsx.");
    }
    return stem + "." + format;
  }

  private Reply view(Request request) {
    Shown shown = shown(request);
    ReportParts parts = services.get(ReportParts.class);
    String name = request.path("view");
    if (name.equals("shifts")) {
      return Reply.text("json", shown.view(parts).shifts());
    }
    if (ReportParts.SECTIONS.contains(name)) {
      String section = shown.section(name, parts);
      // The timeline asks for this last, so the trials do not hold up its opening.
      if (name.equals("summary")) {
        cases.warmUp().moves(cases.get(request.path("id")), shown.instance());
      }
      return Reply.text("html", section);
    }
    if (name.matches("\\d{1,9}") && Integer.parseInt(name) < shown.instance().days()) {
      return Reply.text("html", shown.view(parts).day(Integer.parseInt(name)));
    }
    throw NOT_FOUND.because("The plan has no view \"" + name + "\".");
  }

  private Reply statement(Request request) {
    String name = request.path("statement");
    StatementArguments arguments =
        switch (name) {
          case "due" -> new StatementArguments.Due();
          case "compliance" -> new StatementArguments.Compliance();
          default -> throw NOT_FOUND.because("The statements are due and compliance.");
        };
    Case owner = cases.get(request.path("id"));
    CaseOptions reader = owner.options(owner.folder().manifest().state(), request.notices()::add);
    Statement statement =
        reader.parse(arguments, request.queries("option")).ask(shown(request).plan(), reader);
    return reply(statement, owner.id() + "-" + name, request.query("format"));
  }

  private Reply compare(Request request) {
    List<String> names = request.queries("plan");
    if (names.size() < 2 || names.size() > MOST_COMPARED) {
      throw BAD_REQUEST.because("A comparison takes 2 to " + MOST_COMPARED + " plans.");
    }
    List<Comparisons.Case> compared = names.stream().map(it -> compared(it, request)).toList();
    Statement statement = services.get(Comparisons.class).of(compared).statement();
    return reply(statement, "comparison", request.query("format"));
  }

  private Comparisons.Case compared(String reference, Request request) {
    String[] parts = reference.split("/", 2);
    Case owner = cases.get(parts[0]);
    String plan = parts.length == 1 ? "current" : parts[1];
    return new Comparisons.Case(
        owner.folder().manifest().state().name() + (parts.length == 1 ? "" : " (" + plan + ")"),
        owner.plans().named(plan, request.notices()::add).plan());
  }

  private Reply reply(Statement statement, String stem, Optional<String> format) {
    if (format.isPresent()) {
      String name = fileName(stem, format.get());
      return Reply.download(name, out -> services.get(Documents.class).write(statement, name, out));
    }
    List<TextTable> tables =
        statement.tables().stream().map(table -> TextTable.of(table, Words::cost)).toList();
    return Reply.json(new TextStatement(statement.title(), statement.findings(), tables));
  }
}

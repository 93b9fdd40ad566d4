package pcarp.workbench.endpoint;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pcarp.workbench.cases.Cases;
import pcarp.workbench.cases.Services;
import pcarp.workbench.http.Json;
import pcarp.workbench.http.Reply;
import pcarp.workbench.http.Route;
import pcarp.workbench.http.Route.Handler;

/** All routes. Those of the API are read from {@code openapi.json}, so the two cannot differ. */
public final class Endpoints {
  private Endpoints() {}

  public static List<Route> of(Cases cases, Services services) {
    Map<String, Handler> operations = new HashMap<>();
    operations.put("getCatalog", request -> Reply.json(Catalog.of(services)));
    operations.putAll(new CaseEndpoints(cases).operations());
    operations.putAll(new FileEndpoints(cases, services).operations());
    operations.putAll(new ReadingEndpoints(cases, services).operations());
    operations.putAll(new JobEndpoints(cases).operations());
    operations.putAll(new PlanEndpoints(cases, services).operations());
    PageFiles page = new PageFiles(services);
    List<Route> routes = new ArrayList<>();
    routes.add(new Route("GET", "/", 200, request -> page.file("index.html")));
    routes.add(new Route("GET", "/page/{name}", 200, request -> page.file(request.path("name"))));
    try {
      byte[] document = PageFiles.resource("openapi.json");
      routes.add(
          new Route(
              "GET",
              "/openapi.json",
              200,
              request -> Reply.of("json", out -> out.write(document))));
      for (Map.Entry<String, JsonNode> path :
          Json.read(document, JsonNode.class).path("paths").properties()) {
        path.getValue().properties().stream()
            .filter(method -> method.getValue().has("operationId"))
            .forEach(method -> routes.add(route(path.getKey(), method, operations)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return routes;
  }

  private static Route route(
      String path, Map.Entry<String, JsonNode> method, Map<String, Handler> operations) {
    String id = method.getValue().path("operationId").asText();
    return new Route(
        method.getKey().toUpperCase(Locale.ROOT),
        path,
        Integer.parseInt(method.getValue().path("responses").fieldNames().next()),
        requireNonNull(operations.get(id), id));
  }
}

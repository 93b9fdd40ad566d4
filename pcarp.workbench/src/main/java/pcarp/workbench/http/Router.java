package pcarp.workbench.http;

import static pcarp.workbench.http.Refusal.Status.METHOD_NOT_ALLOWED;
import static pcarp.workbench.http.Refusal.Status.NOT_FOUND;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The one servlet: it guards each request, hands it to its route, and words what goes wrong. */
public final class Router extends HttpServlet {
  private final Guard guard;
  private final List<Route> routes;
  private final UnaryOperator<String> wording;

  /** The wording takes out of a message what a client has no use for. */
  public Router(Guard guard, List<Route> routes, UnaryOperator<String> wording) {
    this.guard = guard;
    this.routes = routes;
    this.wording = wording;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    List<String> notices = new ArrayList<>();
    try {
      Guard.protect(response);
      guard.admit(request, response);
      String path = request.getRequestURI();
      Route route = route(request.getMethod(), path);
      Request asked = new Request(request, route.parameters(path).orElseThrow(), notices);
      route.handler().handle(asked).send(route.status(), response);
    } catch (IOException | RuntimeException | Error thrown) {
      if (response.isCommitted()) {
        throw thrown; // which breaks the connection, so that half a file passes for no whole one
      }
      response.reset();
      Guard.protect(response);
      Problem problem = Problem.of(thrown, notices, wording);
      boolean isPage = "navigate".equals(request.getHeader("Sec-Fetch-Mode"));
      (isPage ? Reply.text("txt", problem.message()) : Reply.json(problem))
          .send(Problem.status(thrown), response);
    }
  }

  private Route route(String method, String path) {
    List<Route> there = routes.stream().filter(it -> it.parameters(path).isPresent()).toList();
    if (there.isEmpty()) {
      throw NOT_FOUND.because("There is nothing at this address. /openapi.json lists the API.");
    }
    return there.stream()
        .filter(route -> route.method().equals(method))
        .findFirst()
        .orElseThrow(
            () ->
                METHOD_NOT_ALLOWED.because(
                    "This address takes only "
                        + String.join(", ", there.stream().map(Route::method).toList())
                        + "."));
  }
}

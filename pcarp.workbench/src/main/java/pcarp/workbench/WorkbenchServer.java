package pcarp.workbench;

import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import pcarp.api.planner.Workbench;
import pcarp.workbench.cases.Cases;
import pcarp.workbench.cases.Services;
import pcarp.workbench.endpoint.Endpoints;
import pcarp.workbench.http.Guard;
import pcarp.workbench.http.HttpWhiteboard;
import pcarp.workbench.http.Router;
import pcarp.workbench.store.Store;

/** One folder of cases, on one port. */
final class WorkbenchServer implements Workbench.Server {
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final Consumer<String> notices;
  private final Cases cases;
  private final HttpWhiteboard whiteboard;
  private final URI address;

  WorkbenchServer(BundleContext context, Workbench.Settings settings, Consumer<String> notices) {
    this.notices = notices;
    Guard guard = new Guard(settings.key(), settings.origins());
    Services services = new Services(context);
    cases = new Cases(Store.open(settings.folder()), services, notices);
    try {
      cases.all().stream().findFirst().ifPresent(cases.warmUp()::opening);
      Router router = new Router(guard, Endpoints.of(cases, services), cases::withoutPaths);
      whiteboard = new HttpWhiteboard(context, router, settings.port());
    } catch (RuntimeException e) {
      cases.close();
      throw e;
    }
    address = guard.entrance(whiteboard.origin());
  }

  @Override
  public URI address() {
    return address;
  }

  @Override
  public boolean isOpen() {
    return !closed.isDone();
  }

  @Override
  public void awaitClose() {
    closed.join();
  }

  @Override
  public synchronized void close() {
    if (isOpen()) {
      try (cases) {
        whiteboard.close();
      } finally {
        notices.accept("The workbench has stopped.");
        closed.complete(null);
      }
    }
  }
}

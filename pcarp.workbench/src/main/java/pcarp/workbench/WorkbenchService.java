package pcarp.workbench;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import pcarp.api.PcarpException;
import pcarp.api.planner.Workbench;

/** Starts the server on request, and stops it with the bundle. */
@Component
public final class WorkbenchService implements Workbench {
  private final BundleContext context;
  private @Nullable Server server;

  @Activate
  public WorkbenchService(BundleContext context) {
    this.context = context;
  }

  @Override
  public synchronized Server serve(Settings settings, Consumer<String> notices) {
    if (server != null && server.isOpen()) {
      throw PcarpException.badInput(
          "The workbench is at " + server.address() + " already. serve --stop ends it.");
    }
    server = new WorkbenchServer(context, settings, notices);
    return server;
  }

  @Deactivate
  synchronized void stop() {
    if (server != null) {
      server.close();
    }
  }
}

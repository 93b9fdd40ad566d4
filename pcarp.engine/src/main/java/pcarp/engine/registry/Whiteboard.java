package pcarp.engine.registry;

import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.AnyService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import pcarp.api.plugin.Named;

/** The registry in OSGi, which keeps in step with the framework's {@link Named} services. */
@Component(service = Registry.class)
public final class Whiteboard extends Registry {
  private final BundleContext context;

  @Activate
  public Whiteboard(BundleContext context) {
    this.context = context;
  }

  @Reference(
      service = AnyService.class,
      target = "(pcarp.named=*)",
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  void addPlugin(ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    if (bundle != null) {
      add(
          Deployed.Label.of(
              reference::getProperty, String.valueOf(bundle.getSymbolicName()), serial(reference)),
          List.of((String[]) reference.getProperty(Constants.OBJECTCLASS)),
          () -> context.getService(reference));
    }
  }

  void removePlugin(ServiceReference<?> reference) {
    remove(serial(reference));
  }

  private static long serial(ServiceReference<?> reference) {
    return (Long) reference.getProperty(Constants.SERVICE_ID);
  }
}

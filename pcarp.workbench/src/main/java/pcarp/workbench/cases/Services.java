package pcarp.workbench.cases;

import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import pcarp.api.PcarpException;

/** The services as they are now. So the workbench goes on while other bundles are swapped. */
public record Services(BundleContext context) {
  public <T> T get(Class<T> type) {
    ServiceReference<T> reference = context.getServiceReference(type);
    T service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw PcarpException.unavailable("No bundle offers " + type.getSimpleName() + " now.");
    }
    return service;
  }
}

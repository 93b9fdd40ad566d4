package pcarp.api.mip;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import pcarp.api.Route;

/** The MIP of one instance, and the way between its solutions and routes. Safe on any thread. */
@ConsumerType
public interface Model {
  Mip mip();

  /** The routes of a solution whose moves and rests are integer, to within 1e-4. */
  List<Route> routes(double[] values);

  /** The solution that stands for valid routes, with a value for every variable. */
  double[] values(List<Route> routes);
}

package pcarp.api.analysis;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Plan;

/** Sets plans of the same track side by side. */
@ProviderType
public interface Comparisons {
  /** A plan, which may break rules, and what the user calls it. */
  record Case(String name, Plan plan) {}

  /**
   * Compares two or more cases.
   *
   * @throws pcarp.api.PcarpException if their track differs
   */
  Comparison of(List<Case> cases);
}

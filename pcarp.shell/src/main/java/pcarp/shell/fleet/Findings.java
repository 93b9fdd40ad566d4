package pcarp.shell.fleet;

import java.util.List;
import java.util.Optional;
import pcarp.api.Plan;

/**
 * The result of a {@link FleetStudy}.
 *
 * @param trials by size of fleet
 * @param smallest the plan of the smallest fleet found that is never late
 * @param verdict what that means, and whether it is proved
 */
public record Findings(List<Trial> trials, Optional<Plan> smallest, String verdict) {}

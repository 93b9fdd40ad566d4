package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import pcarp.api.Requirement;
import pcarp.lib.graph.PossiblePasses;

/** The late days that a requirement has in every plan. */
record ForcedDays(Requirement requirement, int days) {
  /** Of those of some requirements that have any, in a list that may be changed. */
  static List<ForcedDays> worstFirst(PossiblePasses possible, List<Requirement> some) {
    return some.stream()
        .map(requirement -> new ForcedDays(requirement, possible.leastLate(requirement)))
        .filter(late -> late.days > 0)
        .sorted(Comparator.comparingInt(late -> -late.days))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Whether they are all still there in the same instance with fewer rules. */
  boolean holds(PossiblePasses eased) {
    return eased.leastLate(requirement.in(eased.instance())) >= days;
  }
}

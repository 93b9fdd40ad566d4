package pcarp.bound.window.count;

import java.util.Optional;
import pcarp.api.Instance;
import pcarp.lib.graph.ForcedTurns;
import pcarp.lib.graph.PassCounts;
import pcarp.lib.graph.PossiblePasses;

/**
 * What the bounds take from the rules of an instance.
 *
 * @param instance the instance, with its {@link ForcedTurns} in place of its turns
 * @param possible empty for an instance without the rules of an operating plan
 * @param range the longest of any vehicle
 * @param mostShifts the vehicle-days on which a shift can be driven
 */
public record RuleLimits(
    Instance instance,
    Optional<PossiblePasses> possible,
    PassCounts counts,
    double range,
    int mostShifts) {
  public static RuleLimits of(Instance given) {
    Instance instance = ForcedTurns.relaxed(given);
    if (!PossiblePasses.appliesTo(instance)) {
      return new RuleLimits(
          instance,
          Optional.empty(),
          new PassCounts(instance),
          instance.range(0),
          instance.vehicles() * instance.days());
    }
    PossiblePasses possible = new PossiblePasses(instance);
    return new RuleLimits(
        instance,
        Optional.of(possible),
        new PassCounts(possible),
        possible.longestRange(),
        possible.mostShifts());
  }
}

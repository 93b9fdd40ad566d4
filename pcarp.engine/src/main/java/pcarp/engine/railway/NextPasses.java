package pcarp.engine.railway;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import pcarp.api.railway.RequirementId;

/**
 * The passes of a standing plan from some day on, by its days.
 *
 * @param standing those that can be made
 * @param calledOff those whose vehicle is off or has left the fleet, or whose track is closed
 */
public record NextPasses(
    Map<RequirementId, BitSet> standing, Map<RequirementId, BitSet> calledOff) {
  /** The day of a requirement's first pass that stands, from a day on. */
  public Optional<Integer> first(RequirementId id, int from) {
    return Optional.ofNullable(standing.get(id))
        .map(days -> days.nextSetBit(Math.max(0, from)))
        .filter(day -> day >= 0);
  }

  /** Whether it would have had one before the first that stands. */
  public boolean isFirstCalledOff(RequirementId id) {
    BitSet off = calledOff.get(id);
    return off != null && first(id, 0).filter(day -> day <= off.nextSetBit(0)).isEmpty();
  }
}

package pcarp.api.railway;

import java.util.BitSet;
import java.util.Map;

/**
 * The passes of the shifts that stand after a window and that stood in it, by days from its first,
 * as 0.
 *
 * @param days of those requirements for which these shifts were planned, and are still of use
 * @param end the day from which nothing stands
 */
public record LaterPasses(Map<RequirementId, BitSet> days, int end) {
  public static final LaterPasses NONE = new LaterPasses(Map.of(), 0);
}

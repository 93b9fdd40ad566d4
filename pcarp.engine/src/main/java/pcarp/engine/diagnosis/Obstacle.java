package pcarp.engine.diagnosis;

import java.util.function.Predicate;
import pcarp.engine.clash.Restriction;
import pcarp.lib.graph.PossiblePasses;

/**
 * What a proof shows to be in the way of a {@link Goal}.
 *
 * @param words a sentence without its full stop, which its causes will follow
 * @param edge the edge that it is about, or {@link Restriction#NO_EDGE}
 * @param holds whether it is there in the same instance with fewer rules
 * @param remarks further sentences, each after a space
 */
record Obstacle(String words, int edge, Predicate<PossiblePasses> holds, String remarks) {
  static Obstacle ofFleet(String words, Predicate<PossiblePasses> holds) {
    return new Obstacle(words, Restriction.NO_EDGE, holds, "");
  }

  /** One whose words say all, so that no rule is sought as its cause. */
  static Obstacle explained(String words, String remarks) {
    return new Obstacle(words, Restriction.NO_EDGE, eased -> true, remarks);
  }
}

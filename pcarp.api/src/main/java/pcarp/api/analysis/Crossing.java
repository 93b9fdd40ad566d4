package pcarp.api.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pcarp.api.Edge;
import pcarp.api.Requirement;

/**
 * One edge, in the direction in which it is driven.
 *
 * @param order its place in the shift, from 0
 * @param index of the edge in the instance
 * @param arrival the node that it leads to
 * @param parallel whether another edge leads the same way, so that its stations leave a doubt
 * @param recorded the requirements for which it is a pass
 * @param work with that of a straight turn onto it
 * @param reversal what it takes, if the vehicle reverses before it. Reversals count only where the
 *     instance states turns
 */
public record Crossing(
    int order,
    Edge edge,
    int index,
    int arrival,
    String from,
    String to,
    boolean parallel,
    boolean inspects,
    List<Requirement> recorded,
    Work work,
    Optional<Work> reversal) {
  /**
   * A plan may inspect track that is for travel only, just because that is the quicker way over.
   */
  public boolean isPass() {
    return recorded.stream().anyMatch(Requirement::asksForPasses);
  }

  /** This, as if it did not record some requirements. */
  Crossing except(Set<Requirement> others) {
    List<Requirement> left = recorded.stream().filter(due -> !others.contains(due)).toList();
    return new Crossing(
        order, edge, index, arrival, from, to, parallel, inspects, left, work, reversal);
  }

  /** Where it leads, and by which edge if that needs saying: {@code Mill (edge 7)}. */
  public String destination() {
    return parallel ? to + " (edge " + edge.id() + ")" : to;
  }
}

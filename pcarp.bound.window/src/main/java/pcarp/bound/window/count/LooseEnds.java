package pcarp.bound.window.count;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.graph.VehicleReach;

/**
 * Where the vehicles' walks over an open horizon begin and end. A cycle has no ends.
 *
 * @param fixed by node, how many do so there in every plan
 * @param free how many others there are
 * @param places the nodes at which those may be
 */
@SuppressWarnings("ArrayRecordComponent") // read only, and never compared
public record LooseEnds(int[] fixed, int free, BitSet places) {
  static LooseEnds of(Instance instance, Optional<PossiblePasses> possible, int[] vehicles) {
    int[] fixed = new int[instance.nodes().size()];
    int free = 0;
    BitSet places = new BitSet();
    for (int vehicle : instance.isOpen() ? vehicles : new int[0]) {
      VehicleReach reach = possible.orElseThrow().reach(vehicle);
      for (int day : new int[] {0, instance.days()}) {
        int[] nodes =
            IntStream.range(0, fixed.length).filter(node -> reach.canBeAt(node, day)).toArray();
        if (nodes.length == 1) {
          fixed[nodes[0]]++;
        } else {
          free++;
          IntStream.of(nodes).forEach(places::set);
        }
      }
    }
    return new LooseEnds(fixed, free, places);
  }

  /** The nodes with an odd number of fixed ends. */
  public BitSet odd() {
    BitSet odd = new BitSet();
    IntStream.range(0, fixed.length).filter(node -> fixed[node] % 2 == 1).forEach(odd::set);
    return odd;
  }
}

package pcarp.strategy.shiftsearch.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/** The track that each vehicle may cross. Vehicles with the same share a class. Immutable. */
final class Access {
  /** The class that may cross all track. It is there even if no vehicle is in it. */
  static final int ALL_TRACK = 0;

  private final List<BitSet> barred = new ArrayList<>(List.of(new BitSet()));
  private final int[] classOfVehicle;

  Access(Instance instance) {
    int[] restricted =
        IntStream.range(0, instance.edges().size())
            .filter(edge -> !instance.edges().get(edge).only().isEmpty())
            .toArray();
    classOfVehicle = new int[instance.vehicles()];
    for (int vehicle = 0; vehicle < classOfVehicle.length; vehicle++) {
      BitSet edges = new BitSet();
      for (int edge : restricted) {
        edges.set(edge, !instance.mayCross(vehicle, edge));
      }
      if (!barred.contains(edges)) {
        barred.add(edges);
      }
      classOfVehicle[vehicle] = barred.indexOf(edges);
    }
  }

  int classes() {
    return barred.size();
  }

  int classOf(int vehicle) {
    return classOfVehicle[vehicle];
  }

  /** The edges of the instance that a class may not cross. */
  BitSet barredEdges(int accessClass) {
    return barred.get(accessClass);
  }
}

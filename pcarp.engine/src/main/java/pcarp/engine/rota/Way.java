package pcarp.engine.rota;

import java.util.List;

/** A path in transit, with the turns at its two ends. */
record Way(List<Integer> arcs, double cost, double time) {
  static final Way NONE = new Way(List.of(), 0, 0);
}

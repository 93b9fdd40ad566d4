package pcarp.strategy.search;

import java.util.Arrays;

/**
 * Counts how far the routes break the closed days, the start stations and the rest cap. The search
 * may pass through such routes at a price, since they often lie between two sets of valid ones.
 */
final class Rules {
  int breaches;

  /** What the search charges for a breach. */
  double weight;

  private final Network network;
  private final Timetable table;
  private final int[] vehicleOf;
  private final int[] rests;
  private final int[] starting;

  Rules(Network network, Timetable table) {
    this.network = network;
    this.table = table;
    vehicleOf = new int[table.slots];
    rests = new int[network.vehicles];
    starting = new int[network.nodes];
  }

  void load() {
    Arrays.fill(rests, 0);
    Arrays.fill(starting, 0);
    breaches = Arrays.stream(network.starts).sum();
    for (int vehicle = 0; vehicle < network.vehicles; vehicle++) {
      int slot = vehicle * network.days;
      for (int day = 0; day < network.days; day++, slot = table.next[slot]) {
        vehicleOf[slot] = vehicle;
        count(slot, 1);
      }
    }
  }

  /** Adds (1) or takes away (-1) what the slot now holds. */
  void count(int slot, int sign) {
    int arc = table.arc[slot];
    if (network.isRest(arc)) {
      countRest(vehicleOf[slot], sign);
    } else if (network.isClosed(arc, table.day[slot])) {
      breaches += sign;
    }
    if (table.day[slot] == 0) {
      int node = network.tail[arc];
      breaches -= Math.max(0, network.starts[node] - starting[node]);
      starting[node] += sign;
      breaches += Math.max(0, network.starts[node] - starting[node]);
    }
  }

  /** Hands the rest of the cycle, from this slot on, to the vehicle that now leads into it. */
  void relinked(int first) {
    if (network.maxRest >= network.days) {
      return;
    }
    int vehicle = vehicleOf[table.previous[first]];
    for (int slot = first; table.day[slot] != 0; slot = table.next[slot]) {
      if (network.isRest(table.arc[slot])) {
        countRest(vehicleOf[slot], -1);
        countRest(vehicle, 1);
      }
      vehicleOf[slot] = vehicle;
    }
  }

  private void countRest(int vehicle, int sign) {
    breaches -= Math.max(0, rests[vehicle] - network.maxRest);
    rests[vehicle] += sign;
    breaches += Math.max(0, rests[vehicle] - network.maxRest);
  }
}

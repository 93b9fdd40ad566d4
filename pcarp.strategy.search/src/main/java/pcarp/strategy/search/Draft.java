package pcarp.strategy.search;

import java.util.Arrays;

/** A proposed change to the timetable, which is priced on the slots that it touches. */
final class Draft {
  private final Network network;
  private final Timetable table;
  private final Ledger ledger;
  private final Rules rules;

  private final int[] slots;
  private final int[] arcs;
  private final int[] saved;
  private final int[] lost;
  private final int[] writtenIn;
  private int serial;
  private int size;
  private boolean overlaps;
  private int linkA = -1;
  private int linkB;
  private double travel;
  private double allowance;

  Draft(Network network, Timetable table, Ledger ledger, Rules rules) {
    this.network = network;
    this.table = table;
    this.ledger = ledger;
    this.rules = rules;
    slots = new int[table.slots];
    arcs = new int[table.slots];
    saved = new int[table.slots];
    lost = new int[table.slots];
    writtenIn = new int[table.slots];
  }

  /** Starts a change that is to be kept if it adds no more than {@code tolerance} to the cost. */
  void begin(double tolerance) {
    if (++serial == Integer.MAX_VALUE) {
      Arrays.fill(writtenIn, 0);
      serial = 1;
    }
    size = 0;
    overlaps = false;
    linkA = -1;
    travel = 0;
    allowance = tolerance + rules.breaches * rules.weight;
  }

  double allowance() {
    return allowance;
  }

  /** Writes an arc, and returns the next slot. A draft that writes a slot twice is void. */
  int put(int slot, int arc) {
    if (writtenIn[slot] == serial) {
      overlaps = true;
    } else if (arc != table.arc[slot]) {
      slots[size] = slot;
      arcs[size++] = arc;
      travel += ledger.price[arc] - ledger.price[table.arc[slot]];
    }
    writtenIn[slot] = serial;
    return table.next[slot];
  }

  int put(int first, Piece piece) {
    return put(first, piece, 0, piece.length);
  }

  /** Writes the piece's days from {@code from} up to {@code to}. */
  int put(int first, Piece piece, int from, int to) {
    int slot = first;
    for (int i = from; i < to; i++) {
      slot = put(slot, piece.arcs[i]);
    }
    return slot;
  }

  /** Writes the same days as {@link #put(int, Piece, int, int)}, walked the other way. */
  int putReversed(int first, Piece piece, int from, int to) {
    int slot = first;
    for (int i = to - 1; i >= from; i--) {
      slot = put(slot, network.reverse[piece.arcs[i]]);
    }
    return slot;
  }

  /** Writes what so many slots from {@code source} on hold now. */
  int copy(int first, int source, int days) {
    int slot = first;
    for (int i = 0, from = source; i < days; i++, from = table.next[from]) {
      slot = put(slot, table.arc[from]);
    }
    return slot;
  }

  /** Lets two slots of one day trade their pasts, at once; at most once in a draft. */
  void relink(int a, int b) {
    linkA = a;
    linkB = b;
    table.relink(a, b);
  }

  void discard() {
    if (linkA >= 0) {
      table.relink(linkA, linkB);
    }
  }

  /** Makes the change if it is cheap enough, and discards it otherwise. */
  boolean settle() {
    if (overlaps || (size == 0 && linkA < 0) || travel - ledger.weighted > allowance) {
      discard();
      return false;
    }
    // With the new crossings in first, each removal can only add cost, so pricing may stop early.
    double change = travel + addCrossings();
    Inspections inspections = ledger.inspections;
    int removed = 0;
    for (; removed < size && change <= allowance; removed++) {
      int edge = network.edge[table.arc[slots[removed]]];
      int day = table.day[slots[removed]];
      inspections.remove(edge, day);
      lost[removed] = inspections.saving(edge, day);
      change += lost[removed] * ledger.weight[edge];
    }
    if (change > allowance) {
      discard();
    } else if (applyWithinRules(allowance - change)) {
      book();
      return true;
    }
    restoreCrossings(removed);
    return false;
  }

  private double addCrossings() {
    Inspections inspections = ledger.inspections;
    double change = 0;
    for (int i = 0; i < size; i++) {
      int edge = network.edge[arcs[i]];
      int day = table.day[slots[i]];
      saved[i] = inspections.saving(edge, day);
      inspections.add(edge, day);
      change -= saved[i] * ledger.weight[edge];
    }
    return change;
  }

  private void restoreCrossings(int removed) {
    for (int i = 0; i < removed; i++) {
      ledger.inspections.add(network.edge[table.arc[slots[i]]], table.day[slots[i]]);
    }
    for (int i = 0; i < size; i++) {
      ledger.inspections.remove(network.edge[arcs[i]], table.day[slots[i]]);
    }
  }

  private boolean applyWithinRules(double left) {
    exchangeArcs();
    if (rules.breaches * rules.weight <= left) {
      return true;
    }
    discard();
    exchangeArcs();
    return false;
  }

  /** Puts the draft's arcs in the timetable, and keeps the old ones in their place. */
  private void exchangeArcs() {
    for (int i = 0; i < size; i++) {
      int old = table.arc[slots[i]];
      if (network.restricted) {
        rules.count(slots[i], -1);
        table.set(slots[i], arcs[i]);
        rules.count(slots[i], 1);
      } else {
        table.set(slots[i], arcs[i]);
      }
      arcs[i] = old;
    }
    if (linkA >= 0) {
      rules.relinked(linkA);
      rules.relinked(linkB);
    }
  }

  private void book() {
    for (int i = 0; i < size; i++) {
      ledger.travel += network.cost[table.arc[slots[i]]] - network.cost[arcs[i]];
      int edge = network.edge[table.arc[slots[i]]];
      ledger.passes[edge]++;
      ledger.addLateDays(edge, -saved[i]);
    }
    for (int i = 0; i < size; i++) {
      int edge = network.edge[arcs[i]];
      ledger.passes[edge]--;
      ledger.addLateDays(edge, lost[i]);
    }
  }
}

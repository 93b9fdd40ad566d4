package pcarp.strategy.search;

import pcarp.api.Instance;

/** One thread's routes, with their cost and the tools that change them. */
final class Workspace {
  final Network network;
  final Dice dice;
  final Timetable table;
  final Ledger ledger;
  final Rules rules;
  final Draft draft;
  final Screen screen;
  final Walker walker;
  final Splicer splicer;

  Workspace(Network network, long seed) {
    this.network = network;
    dice = new Dice(seed);
    table = new Timetable(network);
    ledger = new Ledger(network);
    rules = new Rules(network, table);
    draft = new Draft(network, table, ledger, rules);
    screen = new Screen(network, ledger);
    walker = new Walker(network, dice);
    splicer = new Splicer(network, table, draft, dice);
  }

  /** Roughly the memory that one thread's search takes. */
  static long bytes(Instance instance) {
    long nodes = instance.nodes().size();
    long days = instance.days();
    return Math.min(Hops.MAX_BYTES, 2 * nodes * nodes)
        + instance.edges().size() * (200 + days * 9 / 4)
        + 120 * days * instance.vehicles();
  }

  void load(Snapshot snapshot) {
    table.load(snapshot.arcs, snapshot.links);
    ledger.load(table);
    rules.load();
  }

  /** Draws one move, and makes it if it adds no more than the tolerance to the weighted cost. */
  boolean attempt(Move move, double tolerance) {
    draft.begin(tolerance);
    if (move.propose()) {
      return draft.settle();
    }
    draft.discard();
    return false;
  }

  boolean isValid() {
    return ledger.uncovered == 0 && rules.breaches == 0;
  }

  /** Travel plus the true penalties. */
  double objective() {
    return ledger.travel + ledger.penalties;
  }
}

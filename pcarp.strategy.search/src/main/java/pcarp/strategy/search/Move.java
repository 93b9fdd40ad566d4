package pcarp.strategy.search;

/** A kind of random change to the routes, which leaves every tour closed. */
abstract class Move {
  final Network network;
  final Timetable table;
  final Ledger ledger;
  final Draft draft;
  final Screen screen;
  final Walker walker;
  final Splicer splicer;
  final Dice dice;

  // Most moves read one or two stretches and draw a walk for each.
  final Piece old;
  final Piece walk;
  final Piece otherOld;
  final Piece otherWalk;

  Move(Workspace space) {
    network = space.network;
    table = space.table;
    ledger = space.ledger;
    draft = space.draft;
    screen = space.screen;
    walker = space.walker;
    splicer = space.splicer;
    dice = space.dice;
    old = new Piece(network);
    walk = new Piece(network);
    otherOld = new Piece(network);
    otherWalk = new Piece(network);
  }

  /** Writes a change into the draft; false if the draw led nowhere. */
  abstract boolean propose();

  final int anySlot() {
    return dice.below(table.slots);
  }

  /** Another vehicle's slot on the same day. */
  final int anyPeer(int slot) {
    int peer = slot + network.days * (1 + dice.below(network.vehicles - 1));
    return peer < table.slots ? peer : peer - table.slots;
  }

  /** How many days a stretch that is moved as a whole has. */
  final int anyStretch() {
    return 1 + dice.small(Math.min(44, table.slots));
  }

  /** Draws a walk between two nodes; false if so many days are too few. */
  final boolean wander(Piece piece, int from, int to, int days) {
    piece.startAt(from);
    return walker.wander(piece, to, days);
  }

  /** Whether {@link #walk} in place of {@link #old} is worth pricing. */
  final boolean promising() {
    screen.swap(old, walk);
    return screen.passes(draft.allowance());
  }

  /** As {@link #promising}, with {@link #otherWalk} in place of {@link #otherOld} too. */
  final boolean bothPromising() {
    screen.swap(otherOld, otherWalk);
    return promising();
  }
}

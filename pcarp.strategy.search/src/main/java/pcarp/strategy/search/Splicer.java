package pcarp.strategy.search;

/** Puts a walk in the place of a longer or shorter one, by adding rests or using up nearby ones. */
final class Splicer {
  /** How many crossings to either side may shift. */
  private static final int REACH = 24;

  private final Network network;
  private final Timetable table;
  private final Draft draft;
  private final Dice dice;

  Splicer(Network network, Timetable table, Draft draft, Dice dice) {
    this.network = network;
    this.table = table;
    this.draft = draft;
    this.dice = dice;
  }

  /** Drafts the piece in place of so many slots from {@code first}; false if there is no room. */
  boolean replace(int first, int days, Piece piece) {
    if (piece.length > days) {
      piece.hurry(days);
    }
    if (piece.length > days) {
      return squeeze(first, days, piece);
    }
    int pause = piece.length == days ? 0 : dice.below(piece.length + 1);
    int slot = draft.put(first, piece, 0, pause);
    int rest = network.rest(piece.nodeAfter(pause));
    for (int i = piece.length; i < days; i++) {
      slot = draft.put(slot, rest);
    }
    draft.put(slot, piece, pause, piece.length);
    return true;
  }

  private boolean squeeze(int first, int days, Piece piece) {
    int lacking = piece.length - days;
    int reach = REACH + lacking;
    int before = dice.below(lacking + 1);
    int after = table.ahead(first, days);
    int back = span(table.previous[first], table.previous, before, reach);
    int forth = back < 0 ? -1 : span(after, table.next, lacking - before, reach);
    if (forth < 0) {
      return false;
    }
    int start = table.behind(first, back);
    copyCrossings(draft.put(copyCrossings(start, start, back), piece), after, forth);
    return true;
  }

  /** How many slots along these links hold so many rests, or -1 if they are out of reach. */
  private int span(int first, int[] links, int rests, int reach) {
    int days = 0;
    for (int slot = first, found = 0; found < rests; slot = links[slot], days++) {
      if (days == reach) {
        return -1;
      }
      found += network.isRest(table.arc[slot]) ? 1 : 0;
    }
    return days;
  }

  private int copyCrossings(int first, int source, int days) {
    int slot = first;
    for (int i = 0, from = source; i < days; i++, from = table.next[from]) {
      if (!network.isRest(table.arc[from])) {
        slot = draft.put(slot, table.arc[from]);
      }
    }
    return slot;
  }
}

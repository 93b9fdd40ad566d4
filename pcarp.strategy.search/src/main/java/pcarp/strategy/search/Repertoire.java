package pcarp.strategy.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The moves that suit an instance, and how often each is drawn. */
final class Repertoire {
  private final List<Move> shares = new ArrayList<>();
  private final Dice dice;

  Repertoire(Workspace space) {
    Network network = space.network;
    dice = space.dice;
    add(new Rewalk(space), 24);
    add(new Detour(space), 12);
    add(new Rescue(space), 54);
    add(new Slide(space), 48);
    add(new MoveRest(space), 20);
    add(new Reverse(space), 20);
    add(new Transpose(space), 28);
    add(new Swap(space), 54);
    add(new Flip(space), 14);
    add(new HandOver(space), 11);
    // Turning is slow on all but the shortest cycles, where it is the only way to some plans.
    add(new Turn(space), Math.max(1, 64 / network.days / network.days * 4));
    if (Arrays.stream(network.starts).anyMatch(count -> count > 0)) {
      add(new Muster(space), 4);
    }
    if (network.vehicles > 1) {
      add(new Cross(space), 52);
    }
    if (network.vehicles > 1 && network.mayTradePlaces) {
      add(new Meet(space), 5);
    }
  }

  private void add(Move move, int share) {
    shares.addAll(Collections.nCopies(share, move));
  }

  Move draw() {
    return shares.get(dice.below(shares.size()));
  }
}

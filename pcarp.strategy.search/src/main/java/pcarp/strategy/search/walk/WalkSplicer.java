package pcarp.strategy.search.walk;

import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.LinkedRoutes;
import pcarp.strategy.search.state.RouteEdit;
import pcarp.strategy.search.state.WalkBuffer;

/** Puts a walk in the place of a longer or shorter one, by adding rests or using up nearby ones. */
public record WalkSplicer(
    ArcNetwork network, LinkedRoutes routes, RouteEdit edit, CongruentialRandom random) {
  /** How many crossings to either side may move in time. */
  private static final int REACH = 24;

  /** Writes the walk in place of so many slots from {@code first}; false if there is no room. */
  public boolean replace(int first, int days, WalkBuffer walk) {
    if (walk.length() > days) {
      walk.dropRests(days);
    }
    if (walk.length() > days) {
      return replaceUsingRests(first, days, walk);
    }
    int pause = walk.length() == days ? 0 : random.below(walk.length() + 1);
    int slot = edit.put(first, walk, 0, pause);
    int rest = network.rest(walk.nodeAfter(pause));
    for (int i = walk.length(); i < days; i++) {
      slot = edit.put(slot, rest);
    }
    edit.put(slot, walk, pause, walk.length());
    return true;
  }

  private boolean replaceUsingRests(int first, int days, WalkBuffer walk) {
    int lacking = walk.length() - days;
    int reach = REACH + lacking;
    int before = random.below(lacking + 1);
    int after = routes.ahead(first, days);
    int back = span(routes.previous[first], routes.previous, before, reach);
    int forth = back < 0 ? -1 : span(after, routes.next, lacking - before, reach);
    if (forth < 0) {
      return false;
    }
    int start = routes.behind(first, back);
    copyCrossings(edit.put(copyCrossings(start, start, back), walk), after, forth);
    return true;
  }

  /** How many slots along these links hold so many rests, or -1 if they are out of reach. */
  private int span(int first, int[] links, int rests, int reach) {
    int days = 0;
    for (int slot = first, found = 0; found < rests; slot = links[slot], days++) {
      if (days == reach) {
        return -1;
      }
      found += network.isRest(routes.arc[slot]) ? 1 : 0;
    }
    return days;
  }

  private int copyCrossings(int first, int source, int days) {
    int slot = first;
    for (int i = 0, from = source; i < days; i++, from = routes.next[from]) {
      if (!network.isRest(routes.arc[from])) {
        slot = edit.put(slot, routes.arc[from]);
      }
    }
    return slot;
  }
}

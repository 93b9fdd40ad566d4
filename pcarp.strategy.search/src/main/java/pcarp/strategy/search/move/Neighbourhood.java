package pcarp.strategy.search.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.RouteEdit;
import pcarp.strategy.search.state.SearchState;
import pcarp.strategy.search.walk.RandomWalks;

/** The move operators that suit an instance, and how often each is drawn. */
public final class Neighbourhood {
  /** Up to so many days, rotating a tour is quick, and the only way to some plans. */
  private static final int SHORT_CYCLE = 8;

  /** The share of rotations on such a cycle. It grows with the inverse square of the days. */
  private static final int SHORT_CYCLE_SHARE = 4;

  private final List<MoveOperator> shares = new ArrayList<>();
  private final RouteEdit edit;
  private final CongruentialRandom random;
  private final MoveOperator rerouting;
  private int reroutingShare;
  private MoveOperator chosen;

  public Neighbourhood(SearchState state, CongruentialRandom random) {
    this.random = random;
    edit = new RouteEdit(state);
    ArcNetwork network = state.network;
    MoveContext context = new MoveContext(state, edit, new RandomWalks(network, random), random);
    // Each operator is drawn in proportion to the share beside it.
    add(new ReplaceWalk(context), 24);
    add(new InsertDetour(context), 7);
    add(new InsertLateEdge(context), 100);
    add(new SlideSegment(context), 66);
    add(new RelocateRest(context), 16);
    add(new ReverseLoop(context), 26);
    add(new TransposeSegments(context), 14);
    add(new SwapSegments(context), 70);
    add(new ReverseSegment(context), 18);
    add(new RelocatePass(context), 28);
    int shortness = SHORT_CYCLE * SHORT_CYCLE / network.days / network.days;
    add(new RotateTour(context), Math.max(1, shortness * SHORT_CYCLE_SHARE));
    if (Arrays.stream(network.starts).anyMatch(count -> count > 0)) {
      add(new VisitStartStation(context), 4);
    }
    if (network.vehicles > 1) {
      add(new SwapTails(context), 42);
    }
    if (network.vehicles > 1 && network.mayTradePlaces) {
      add(new WaitAndSwapTails(context), 10);
    }
    rerouting = new RerouteSegment(context);
    chosen = shares.get(0);
  }

  private void add(MoveOperator operator, int share) {
    shares.addAll(Collections.nCopies(share, operator));
  }

  /** Gives {@link RerouteSegment} a share beside the others. It has none at first. */
  public void rerouteWithShare(int share) {
    reroutingShare = share;
  }

  /** How many plain moves the last attempt counts for. */
  public int work() {
    return chosen.work();
  }

  /** Draws the operator for the next attempts. */
  public void drawOperator() {
    int drawn = random.below(shares.size() + reroutingShare);
    chosen = drawn < shares.size() ? shares.get(drawn) : rerouting;
  }

  /** Draws one move, and makes it if it adds no more than the tolerance to the weighted cost. */
  public boolean attempt(double tolerance) {
    edit.begin(tolerance);
    if (chosen.propose()) {
      return edit.commit();
    }
    edit.discard();
    return false;
  }
}

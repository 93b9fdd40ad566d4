package pcarp.strategy.search.crossover;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.lib.construction.Departure;
import pcarp.strategy.search.crossover.AlternatingCycles.Exchange;
import pcarp.strategy.search.state.CongruentialRandom;

/**
 * Edge assembly crossover, after Y. Nagata and S. Kobayashi (1997), in the network of nodes and
 * days: a child is one parent with some of the {@link AlternatingCycles} to the other applied. Its
 * routes close the cycle by fleet, but may be late and break any other rule.
 */
final class EdgeAssembly {
  /** How many of the mate's images in time are tried. */
  private static final int ALIGNMENTS = 4;

  /** How often the difference to each is split into cycles. */
  private static final int SPLITS = 6;

  /** The random choices among the cycles of one split. */
  private static final int CHOICES = 16;

  /** Parents that differ on a smaller share of the vehicle-days have no children. */
  private static final double LEAST_DISTANCE = 0.1;

  /** The least share of their difference that a child takes from each parent. */
  private static final double LEAST_INHERITED = 0.2;

  private final Instance instance;
  private final CongruentialRandom random;

  EdgeAssembly(Instance instance, CongruentialRandom random) {
    this.instance = instance;
    this.random = random;
  }

  /** Some different children, or none where the parents are too alike or never meet. */
  List<List<Route>> children(List<Route> plan, List<Route> mate) {
    List<Departure> moves = Departure.of(instance, plan);
    List<List<Route>> children = new ArrayList<>();
    for (List<Departure> image :
        TimeAlignment.closest(instance, moves, Departure.of(instance, mate), ALIGNMENTS)) {
      AlternatingCycles difference = new AlternatingCycles(instance, moves, image);
      if (difference.distance() >= LEAST_DISTANCE * moves.size()) {
        for (List<Exchange> chosen : choose(difference)) {
          children.add(Departure.routes(instance, difference.apply(chosen)));
        }
      }
    }
    return children;
  }

  private List<List<Exchange>> choose(AlternatingCycles difference) {
    List<List<Exchange>> choices = new ArrayList<>();
    Set<Set<Exchange>> seen = new HashSet<>();
    for (int split = 0; split < SPLITS; split++) {
      List<List<Exchange>> cycles = difference.draw(random);
      for (int choice = 0; choice < CHOICES; choice++) {
        List<Exchange> chosen = new ArrayList<>();
        for (List<Exchange> cycle : cycles) {
          chosen.addAll(random.coin() ? cycle : List.of());
        }
        if (makesAChild(chosen, difference.distance()) && seen.add(new HashSet<>(chosen))) {
          choices.add(chosen);
        }
      }
    }
    return choices;
  }

  /** A cycle that winds round the days adds or takes away a vehicle, so another must undo that. */
  private static boolean makesAChild(List<Exchange> chosen, int distance) {
    long gained = chosen.stream().filter(Exchange::gained).count();
    return 2 * gained == chosen.size()
        && Math.min(gained, distance - gained) >= LEAST_INHERITED * distance;
  }
}

package pcarp.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;

/**
 * Draws an instance around a plan that is never late, so that no late day is known to be forced.
 *
 * <p>The network is one of {@link Railways}, with its edges shuffled, turned and renamed before any
 * route is drawn, so their order says nothing of the plan. Each vehicle rests on a share of its
 * days, taken at random, and sets out from where the one before it ends. The first ones head for
 * the nearest edge that nobody has crossed. The others take, at each junction, the line that the
 * rest of the fleet leaves alone longest for how busy it is. Each edge's period is then its longest
 * interval in this plan: were any a day shorter, the plan would be late.
 */
final class PlantedRailway {
  private final Instance network;
  private final Random random;

  /** By edge, the days on which it is crossed so far. */
  private final List<TreeSet<Integer>> passes;

  private int uncrossed;
  private int node;
  private int lastEdge = Route.REST;

  private PlantedRailway(Instance network, Random random) {
    this.network = network;
    this.random = random;
    uncrossed = network.edges().size();
    passes = Stream.generate(TreeSet<Integer>::new).limit(uncrossed).toList();
  }

  /**
   * The planted plan, which holds its instance.
   *
   * @param spare the share of each vehicle's days that are rests
   */
  static Plan generate(int edges, int vehicles, int days, double spare, long seed) {
    Random random = new Random(seed);
    Instance network = shuffle(Railways.generate(edges, vehicles, days, seed), random);
    return new PlantedRailway(network, random).plant(spare);
  }

  private static Instance shuffle(Instance railway, Random random) {
    List<Integer> names = shuffled(railway.nodes().size(), random);
    List<Edge> edges = new ArrayList<>();
    for (int edge : shuffled(railway.edges().size(), random)) {
      int from = random.nextBoolean() ? railway.from(edge) : railway.to(edge);
      int to = railway.otherEnd(edge, from);
      String id = String.valueOf(edges.size() + 1);
      edges.add(
          Edge.of(id, "N" + names.get(from), "N" + names.get(to), railway.cost(edge))
              .withPeriod(railway.period(edge)));
    }
    return railway.toBuilder().edges(edges).build();
  }

  private static List<Integer> shuffled(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  private Plan plant(double spare) {
    int days = network.days();
    int origin = random.nextInt(network.nodes().size());
    int[] toOrigin = distancesFrom(origin);
    int workdays = (int) Math.round((1 - spare) * days * network.vehicles());
    List<Route> routes = new ArrayList<>();
    node = origin;
    for (int vehicles = network.vehicles(); vehicles > 0; vehicles--) {
      int start = node;
      int[] moves = new int[days];
      Arrays.fill(moves, Route.REST);
      for (int day : new TreeSet<>(shuffled(days, random).subList(0, workdays / vehicles))) {
        boolean homeward = toOrigin[node] >= --workdays;
        moves[day] = homeward ? stepDown(toOrigin) : uncrossed > 0 ? explore() : patrol(day);
        cross(moves[day], day);
      }
      routes.add(Route.of(start, moves));
    }
    List<Edge> edges =
        IntStream.range(0, passes.size())
            .mapToObj(edge -> network.edges().get(edge).withPeriod(longestInterval(edge)))
            .toList();
    return Plan.of(network.toBuilder().edges(edges).build(), Closing.FLEET, routes);
  }

  private void cross(int edge, int day) {
    if (edge != Route.REST) {
      uncrossed -= passes.get(edge).isEmpty() ? 1 : 0;
      passes.get(edge).add(day);
      node = network.otherEnd(edge, node);
      lastEdge = edge;
    }
  }

  /** The next edge on the way to the nearest one that nobody has crossed. */
  private int explore() {
    int[] firstEdge = new int[network.nodes().size()];
    Arrays.fill(firstEdge, -1);
    List<Integer> queue = new ArrayList<>(List.of(node));
    for (int i = 0; ; i++) {
      int from = queue.get(i);
      for (int edge : network.edgesAt(from)) {
        int first = i == 0 ? edge : firstEdge[from];
        int to = network.otherEnd(edge, from);
        if (passes.get(edge).isEmpty()) {
          return first;
        } else if (firstEdge[to] < 0) {
          firstEdge[to] = first;
          queue.add(to);
        }
      }
    }
  }

  /** It turns back only at a dead end. */
  private int patrol(int day) {
    return network.edgesAt(node).stream()
        .filter(edge -> edge != lastEdge)
        .max((a, b) -> Double.compare(neglect(a, day), neglect(b, day)))
        .orElse(lastEdge);
  }

  /** The days to the edge's nearest pass, over the period that its traffic would ask for. */
  private double neglect(int edge, int day) {
    int days = network.days();
    int nearest = days;
    for (int pass : passes.get(edge)) {
      nearest = Math.min(nearest, Math.min(Math.abs(pass - day), days - Math.abs(pass - day)));
    }
    return (double) nearest / network.period(edge);
  }

  private int stepDown(int[] distances) {
    return network.edgesAt(node).stream()
        .filter(edge -> distances[network.otherEnd(edge, node)] < distances[node])
        .findFirst()
        .orElse(Route.REST);
  }

  private int[] distancesFrom(int origin) {
    int[] distances = new int[network.nodes().size()];
    Arrays.fill(distances, -1);
    distances[origin] = 0;
    List<Integer> queue = new ArrayList<>(List.of(origin));
    for (int i = 0; i < queue.size(); i++) {
      int from = queue.get(i);
      for (int edge : network.edgesAt(from)) {
        int to = network.otherEnd(edge, from);
        if (distances[to] < 0) {
          distances[to] = distances[from] + 1;
          queue.add(to);
        }
      }
    }
    return distances;
  }

  private int longestInterval(int edge) {
    if (passes.get(edge).isEmpty()) {
      throw new IllegalArgumentException("The fleet has too few days to cross every edge.");
    }
    int longest = 0;
    int before = passes.get(edge).last() - network.days();
    for (int day : passes.get(edge)) {
      longest = Math.max(longest, day - before);
      before = day;
    }
    return longest;
  }
}

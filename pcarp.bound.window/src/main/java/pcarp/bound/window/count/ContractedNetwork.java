package pcarp.bound.window.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.lib.graph.UnionFind;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/**
 * An instance's network as {@link Link}s. Contracting all of a chain but its least crossed edge
 * turns any plan into one on this network that costs no more, so a bound here holds for the
 * instance.
 */
public final class ContractedNetwork {
  /** Each length of window has cuts of its own to be found, so only the weightiest are used. */
  private static final int MOST_WINDOWS = 8;

  private final Instance instance;
  private final RuleLimits limits;
  private final List<Link> links = new ArrayList<>();
  private final BitSet stabling = new BitSet();
  private final int[][] linksAt;
  private final double[] timeFromStabling;
  private final List<Integer> windows;

  public ContractedNetwork(RuleLimits limits, boolean contractChains) {
    this.limits = limits;
    instance = limits.instance();
    int[] renamed = new int[instance.nodes().size()];
    Arrays.fill(renamed, -1);
    int nodes = 0;
    for (Link link : chains(contractChains)) {
      for (int end : new int[] {link.from(), link.to()}) {
        if (renamed[end] < 0) {
          stabling.set(nodes, instance.isStabling(end));
          renamed[end] = nodes++;
        }
      }
      links.add(link.between(renamed[link.from()], renamed[link.to()]));
    }
    linksAt = incidence(nodes);
    IntStream sources = IntStream.range(0, renamed.length).filter(instance::isStabling);
    PathSearch paths =
        TrackGraph.of(instance).quickest(sources, new BitSet(), true, Double.POSITIVE_INFINITY);
    timeFromStabling = new double[nodes];
    IntStream.range(0, renamed.length)
        .filter(station -> renamed[station] >= 0)
        .forEach(station -> timeFromStabling[renamed[station]] = paths.time(station));
    windows = weightiestWindows();
  }

  public int days() {
    return instance.days();
  }

  public int vehicles() {
    return instance.vehicles();
  }

  /** The nights of all vehicles in a cycle. */
  public int vehicleDays() {
    return instance.days() * instance.vehicles();
  }

  public int mostShifts() {
    return limits.mostShifts();
  }

  public double shiftCost() {
    return instance.shiftCost();
  }

  /** More than any shift uses, even within the check's tolerance and our rounding. */
  public double range() {
    return limits.range() * (1 + 2e-9);
  }

  public int nodes() {
    return linksAt.length;
  }

  /** Those of the instance. */
  int edges() {
    return instance.edges().size();
  }

  public int links() {
    return links.size();
  }

  public Link link(int index) {
    return links.get(index);
  }

  /** The links at a node, a loop once. Not copied. */
  public int[] linksAt(int node) {
    return linksAt[node];
  }

  public boolean isStabling(int node) {
    return stabling.get(node);
  }

  public int stablingNodes() {
    return stabling.cardinality();
  }

  /** The least time from any stabling station, which may be infinite. */
  public double timeFromStabling(int node) {
    return timeFromStabling[node];
  }

  /** The lengths of window whose cuts are sought, rising. The last is the cycle. */
  public List<Integer> windows() {
    return windows;
  }

  private List<Link> chains(boolean contract) {

    Link[] chains = new Link[instance.edges().size()];
    Arrays.setAll(chains, edge -> Link.of(instance, limits.counts(), edge));
    UnionFind joined = new UnionFind(chains.length);
    for (int node = 0; contract && node < instance.nodes().size(); node++) {
      List<Integer> edges = instance.edgesAt(node);
      // Where every station is stabling, a night within a chain is counted at one of its ends.
      if (edges.size() == 2 && (instance.stabling().isEmpty() || !instance.isStabling(node))) {
        int one = joined.find(edges.get(0));
        int other = joined.find(edges.get(1));
        if (chains[one].otherEnd(node) != node
            && chains[other].otherEnd(node) != node
            && chains[one].canJoin(chains[other])) {
          Link chain = chains[one].joined(chains[other], node);
          joined.join(one, other);
          chains[joined.find(one)] = chain;
        }
      }
    }
    return IntStream.range(0, chains.length)
        .filter(edge -> joined.find(edge) == edge)
        .mapToObj(edge -> chains[edge])
        .toList();
  }

  private int[][] incidence(int nodes) {
    List<IntStream.Builder> at = Stream.generate(IntStream::builder).limit(nodes).toList();
    for (int index = 0; index < links.size(); index++) {
      Link link = links.get(index);
      at.get(link.from()).add(index);
      if (link.to() != link.from()) {
        at.get(link.to()).add(index);
      }
    }
    return at.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
  }

  private List<Integer> weightiestWindows() {
    Map<Integer, Double> travel = new HashMap<>();
    links.stream()
        .filter(Link::canBeLate)
        .forEach(link -> travel.merge(link.period(), link.cost() * link.passes(), Double::sum));
    Stream<Integer> periods =
        travel.entrySet().stream()
            .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
            .limit(MOST_WINDOWS - 1)
            .map(Map.Entry::getKey);
    return Stream.concat(periods.sorted(), Stream.of(days())).toList();
  }
}

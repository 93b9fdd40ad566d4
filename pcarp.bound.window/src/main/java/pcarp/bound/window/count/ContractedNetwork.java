package pcarp.bound.window.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.lib.graph.UnionFind;
import pcarp.toolkit.Metric;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/**
 * A subfleet's network as {@link Link}s. Contracting all of a chain but its least crossed edge
 * turns any plan into one on this network that costs no more, so a bound here holds for the
 * instance.
 */
public final class ContractedNetwork {
  private final Instance instance;
  private final Subfleet fleet;
  private final int vehicles;
  private final List<Link> links = new ArrayList<>();
  private final List<List<Integer>> edgesOf = new ArrayList<>();
  private final int[] linkOf;
  private final BitSet stabling = new BitSet();
  private final BitSet freeEnds = new BitSet();
  private final int[] fixedEnds;
  private final int[][] linksAt;
  private final double[] timeFromStabling;
  private final double[] costFromStabling;
  private final List<Integer> windows;

  public ContractedNetwork(Subfleet fleet, boolean contractChains) {
    this.fleet = fleet;
    instance = fleet.instance();
    vehicles = (int) fleet.vehicles().count();
    linkOf = new int[instance.edges().size()];
    int[] renamed = new int[instance.nodes().size()];
    Arrays.fill(renamed, -1);
    List<Integer> stations = new ArrayList<>();
    for (Link link : chains(contractChains)) {
      for (int end : new int[] {link.from(), link.to()}) {
        if (renamed[end] < 0) {
          renamed[end] = stations.size();
          stations.add(end);
        }
      }
      links.add(link.between(renamed[link.from()], renamed[link.to()]));
    }
    // Where every station is stabling, a walk may end within a chain, and so at either end of it.
    boolean anywhere = contractChains && instance.stabling().isEmpty() && fleet.ends().free() > 0;
    for (int node = 0; node < stations.size(); node++) {
      stabling.set(node, fleet.isStation(stations.get(node)));
      freeEnds.set(node, anywhere || fleet.ends().places().get(stations.get(node)));
    }
    fixedEnds = stations.stream().mapToInt(station -> fleet.ends().fixed()[station]).toArray();
    linksAt = incidence(stations.size());
    timeFromStabling =
        stations.stream().mapToDouble(fromStabling(fleet::leastTime)::time).toArray();
    costFromStabling = stations.stream().mapToDouble(fromStabling(fleet::cost)::time).toArray();
    windows = WindowLengths.of(links, days());
  }

  /** Its times are the lengths of the shortest paths. */
  private PathSearch fromStabling(IntToDoubleFunction length) {
    PathSearch paths =
        new PathSearch(
            TrackGraph.of(instance),
            Metric.TIME,
            true,
            (arc, time) -> time + length.applyAsDouble(TrackGraph.link(arc)));
    paths.start(new BitSet());
    IntStream.range(0, instance.nodes().size()).filter(fleet::isStation).forEach(paths::addSource);
    paths.runWithin(Double.POSITIVE_INFINITY);
    return paths;
  }

  Subfleet fleet() {
    return fleet;
  }

  public boolean isOpen() {
    return instance.isOpen();
  }

  public int days() {
    return instance.days();
  }

  public int vehicles() {
    return vehicles;
  }

  /** The nights of all vehicles that lie between two days of the plan. */
  public int nights() {
    return (isOpen() ? days() - 1 : days()) * vehicles;
  }

  /** The ends of all vehicles' walks. */
  public int ends() {
    return isOpen() ? 2 * vehicles : 0;
  }

  /** Those of them that are at a node in every plan. */
  public int fixedEnds(int node) {
    return fixedEnds[node];
  }

  /** How many are not fixed anywhere. */
  public int freeEnds() {
    return fleet.ends().free();
  }

  boolean mayHaveFreeEnds(int node) {
    return freeEnds.get(node);
  }

  /** How many windows of a length lie wholly within the plan. */
  public int fullWindows(int length) {
    return isOpen() ? days() - length + 1 : days();
  }

  public int mostShifts() {
    return fleet.mostShifts();
  }

  public double shiftCost() {
    return fleet.shiftCost();
  }

  /** More than any shift uses. */
  public double range() {
    return fleet.range();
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

  int linkOf(int edge) {
    return linkOf[edge];
  }

  List<Integer> edgesOf(int link) {
    return edgesOf.get(link);
  }

  /** The links at a node, a loop once. Not copied. */
  public int[] linksAt(int node) {
    return linksAt[node];
  }

  /** A start away from stabling counts too. */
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

  /** The same for the least cost. */
  public double costFromStabling(int node) {
    return costFromStabling[node];
  }

  /** The lengths of window whose cuts are sought, rising. The last is the whole plan. */
  public List<Integer> windows() {
    return windows;
  }

  private List<Link> chains(boolean contract) {
    Link[] chains = new Link[instance.edges().size()];
    Arrays.setAll(chains, edge -> Link.of(fleet, edge));
    UnionFind joined = new UnionFind(chains.length);
    for (int node = 0; contract && node < instance.nodes().size(); node++) {
      List<Integer> edges = instance.edgesAt(node);
      // Where every station is stabling, a night within a chain is counted at one of its ends.
      boolean stays =
          instance.stabling().isEmpty() ? fleet.ends().fixed()[node] > 0 : fleet.isStation(node);
      if (edges.size() == 2 && !stays) {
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
    Map<Integer, List<Integer>> byChain = new TreeMap<>();
    for (int edge = 0; edge < chains.length; edge++) {
      byChain.computeIfAbsent(joined.find(edge), key -> new ArrayList<>()).add(edge);
    }
    for (List<Integer> edges : byChain.values()) {
      edges.forEach(edge -> linkOf[edge] = edgesOf.size());
      edgesOf.add(edges);
    }
    return byChain.keySet().stream().map(edge -> chains[edge]).toList();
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
}

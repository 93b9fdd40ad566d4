package pcarp.report.rota;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/** Tells a crew its way: a shift as runs of edges. */
public final class Itineraries {
  /** A run of more crossings names only the stations at which its way is decided. */
  private static final int MOST_NAMED_IN_FULL = 6;

  private final Instance instance;
  private final BitSet parallel = new BitSet();

  /** Edges on a line whose two ends another line joins as well, or on a ring. */
  private final BitSet onTwinLine = new BitSet();

  Itineraries(Instance instance) {
    this.instance = instance;
    Map<List<Integer>, Integer> firstEdge = new HashMap<>();
    Map<List<Integer>, List<Integer>> firstLine = new HashMap<>();
    BitSet seen = new BitSet();
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      markIfParallel(edge, List.of(instance.from(edge), instance.to(edge)), firstEdge);
      if (!instance.edges().get(edge).isOneWay()) {
        markIfParallel(edge, List.of(instance.to(edge), instance.from(edge)), firstEdge);
      }
      if (!seen.get(edge)) {
        seen.set(edge);
        List<Integer> line = new ArrayList<>(List.of(edge));
        int start = follow(edge, instance.from(edge), line, seen);
        int end = follow(edge, instance.to(edge), line, seen);
        List<Integer> other = firstLine.putIfAbsent(pair(start, end), line);
        if (other != null || start == end) {
          line.forEach(onTwinLine::set);
        }
        if (other != null) {
          other.forEach(onTwinLine::set);
        }
      }
    }
  }

  /** By direction, since the two edges of double track leave no doubt about which is meant. */
  private void markIfParallel(int edge, List<Integer> way, Map<List<Integer>, Integer> firstEdge) {
    Integer twin = firstEdge.putIfAbsent(way, edge);
    if (twin != null && twin != edge) {
      parallel.set(twin);
      parallel.set(edge);
    }
  }

  private static List<Integer> pair(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }

  /** Adds the edges as far as the next junction or end of the line, and returns that station. */
  private int follow(int edge, int node, List<Integer> line, BitSet seen) {
    int last = edge;
    int at = node;
    while (instance.edgesAt(at).size() == 2) {
      List<Integer> both = instance.edgesAt(at);
      last = both.get(both.get(0) == last ? 1 : 0);
      if (seen.get(last)) {
        break;
      }
      seen.set(last);
      line.add(last);
      at = instance.otherEnd(last, at);
    }
    return at;
  }

  /** What follows the stations of an edge: its id where another joins the same two, or nothing. */
  public String idIfParallel(Duty.Crossing crossing) {
    return parallel.get(crossing.index()) ? " (edge " + crossing.edge().id() + ")" : "";
  }

  public List<EdgeRun> runs(Duty duty) {
    List<Duty.Crossing> crossings = duty.crossings();
    List<EdgeRun> runs = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= crossings.size(); end++) {
      Duty.Crossing last = crossings.get(end - 1);
      if (end == crossings.size()
          || crossings.get(end).inspects() != last.inspects()
          || crossings.get(end).index() == last.index()) {
        List<Duty.Crossing> run = crossings.subList(first, end);
        runs.add(
            new EdgeRun(
                last.inspects(),
                run.get(0).from(),
                last.to(),
                via(run),
                run.size(),
                Duty.sum(run, Duty.Crossing::cost),
                Duty.sum(run, Duty.Crossing::time)));
        first = end;
      }
    }
    return runs;
  }

  private List<String> via(List<Duty.Crossing> run) {
    List<String> via = new ArrayList<>();
    int last = run.size() - 1;
    IntStream.range(0, last)
        .filter(at -> run.size() <= MOST_NAMED_IN_FULL || decidesTheWay(run, at))
        .forEach(at -> via.add(run.get(at).to() + idIfParallel(run.get(at))));
    if (parallel.get(run.get(last).index())) {
      via.add("edge " + run.get(last).edge().id());
    }
    return via;
  }

  /** A junction does, and so does the first station on one of two lines to the same place. */
  private boolean decidesTheWay(List<Duty.Crossing> run, int at) {
    Duty.Crossing crossing = run.get(at);
    return isJunction(crossing.arrival())
        || parallel.get(crossing.index())
        || (onTwinLine.get(crossing.index()) && (at == 0 || isJunction(run.get(at - 1).arrival())));
  }

  private boolean isJunction(int node) {
    return instance.edgesAt(node).size() > 2;
  }
}

package pcarp.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a search for paths walks on. With no turns, its vertices are the track's nodes and its moves
 * the arcs. With turns, each place has one vertex to arrive at and one to leave from, and each turn
 * that is not forbidden is a move of its own (Caldwell 1961). A path from one place to another then
 * pays for every turn on it, those at its two ends included. The track's arcs are the first moves,
 * under their own numbers. Immutable.
 */
final class MoveGraph {
  private record Move(int tail, int head, double cost, double time) {}

  final TrackGraph track;
  final Rates rates;

  /** A path leaves a place from the vertex so much higher. It arrives at the place's own number. */
  final int offset;

  final int vertices;
  final int[] tail;
  final int[] head;
  final double[] cost;
  final double[] time;
  final int[][] leaving;
  final int[][] arriving;

  /** The track as if every turn were free. */
  static MoveGraph plain(TrackGraph track, Rates rates) {
    List<Move> moves = new ArrayList<>();
    for (int arc = 0; arc < 2 * track.links(); arc++) {
      moves.add(along(rates, arc, track.tail(arc), track.head(arc)));
    }
    return new MoveGraph(track, rates, 0, track.nodes(), moves);
  }

  /** The track as a vehicle drives it, between all {@link TrackGraph#places}. */
  static MoveGraph of(TrackGraph track, int vehicle) {
    Rates rates = track.rates(vehicle);
    if (!track.hasTurns()) {
      return rates == track.stated ? track.plain : plain(track, rates);
    }
    int offset = track.places();
    List<Move> moves = new ArrayList<>();
    for (int arc = 0; arc < 2 * track.links(); arc++) {
      moves.add(along(rates, arc, track.before(arc), offset + track.after(arc)));
    }
    for (int node = 0; node < track.nodes(); node++) {
      moves.add(new Move(offset + node, node, 0, 0));
      for (int back : track.arcsFrom(node)) {
        int in = TrackGraph.opposite(back);
        int arrived = offset + track.after(in);
        moves.add(new Move(offset + node, track.before(back), 0, 0));
        moves.add(new Move(arrived, node, 0, 0));
        for (int out : track.arcsFrom(node)) {
          if (track.mayTurn(in, out)) {
            moves.add(
                new Move(
                    arrived,
                    track.before(out),
                    track.turnCost(in, out),
                    track.turnTime(vehicle, in, out)));
          }
        }
      }
    }
    return new MoveGraph(track, rates, offset, 2 * offset, moves);
  }

  private static Move along(Rates rates, int arc, int tail, int head) {
    int link = TrackGraph.link(arc);
    return new Move(tail, head, rates.cost[link], rates.transit[link]);
  }

  private MoveGraph(TrackGraph track, Rates rates, int offset, int vertices, List<Move> moves) {
    this.rates = rates;
    this.track = track;
    this.offset = offset;
    this.vertices = vertices;
    tail = moves.stream().mapToInt(Move::tail).toArray();
    head = moves.stream().mapToInt(Move::head).toArray();
    cost = moves.stream().mapToDouble(Move::cost).toArray();
    time = moves.stream().mapToDouble(Move::time).toArray();
    leaving = byVertex(tail, vertices);
    arriving = byVertex(head, vertices);
  }

  /** For each vertex, the positions at which it stands in an array, in order. */
  static int[][] byVertex(int[] ends, int vertices) {
    int[] degree = new int[vertices];
    Arrays.stream(ends).forEach(vertex -> degree[vertex]++);
    int[][] moves = new int[vertices][];
    Arrays.setAll(moves, vertex -> new int[degree[vertex]]);
    for (int move = ends.length - 1; move >= 0; move--) {
      moves[ends[move]][--degree[ends[move]]] = move;
    }
    return moves;
  }

  int places() {
    return vertices - offset;
  }

  /** Whether there are turns, of which none is forbidden or has a price. */
  boolean turnsOnlyTakeTime() {
    return offset > 0
        && Arrays.stream(cost, 2 * track.links(), cost.length).allMatch(price -> price == 0)
        && IntStream.range(0, offset)
            .allMatch(
                place ->
                    leaving[offset + place].length > track.arcsFrom(track.nodeOf(place)).length);
  }

  /** Whether a move is an arc of the track, and no turn. */
  boolean isArc(int move) {
    return move < 2 * track.links();
  }

  /** Each link by one of its arcs, and each turn. No shortest path costs more than twice these. */
  IntStream distinctMoves() {
    return IntStream.range(0, tail.length)
        .filter(move -> !isArc(move) || move < TrackGraph.opposite(move));
  }
}

package pcarp.io.geojson;

import static pcarp.io.table.turn.DrawnTurns.STRAIGHT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pcarp.io.geojson.LayerVertices.Vertex;
import pcarp.lib.geo.GreatCircle;

/** Parts the tracks that only cross at a vertex, by giving each a vertex of its own there. */
final class Crossings {
  /** A line as it leaves its vertex at one place, towards the vertex before or after. */
  private record Arm(List<Vertex> line, int at, double bearing) {
    boolean continuesIn(Arm other) {
      return at == other.at && line.equals(other.line);
    }

    double angleTo(Arm other) {
      return GreatCircle.angle(bearing, other.bearing);
    }
  }

  private Crossings() {}

  /**
   * @param marked the vertices that the map calls crossings
   * @param singleTracks whether two tracks that meet at a wide angle are one too
   */
  static void separate(List<List<Vertex>> lines, Set<Vertex> marked, boolean singleTracks) {
    Map<Vertex, List<Arm>> junctions = new LinkedHashMap<>();
    for (List<Vertex> line : lines) {
      for (int at = 0; at < line.size(); at++) {
        Vertex vertex = line.get(at);
        if (vertex.visits > 1 && (singleTracks || marked.contains(vertex))) {
          for (int next = Math.abs(at - 1); next <= at + 1 && next < line.size(); next += 2) {
            junctions
                .computeIfAbsent(vertex, same -> new ArrayList<>())
                .add(
                    new Arm(
                        line, at, GreatCircle.bearing(vertex.position, line.get(next).position)));
          }
        }
      }
    }
    junctions.forEach(
        (vertex, arms) -> {
          if (arms.size() > 2 && (marked.contains(vertex) || isWideCrossing(arms))) {
            separate(vertex, arms);
          }
        });
  }

  /** At a narrow angle it may be a slip switch, which no drawing tells from a crossing. */
  private static boolean isWideCrossing(List<Arm> arms) {
    return arms.size() == 4
        && arms.stream()
            .allMatch(
                arm ->
                    arms.stream().filter(other -> arm.angleTo(other) >= STRAIGHT).count() == 1
                        && arms.stream()
                                .filter(other -> arm.angleTo(other) < 180 - STRAIGHT)
                                .count()
                            == 1);
  }

  /** A line that runs through stays whole. One that ends goes on in the straightest other. */
  private static void separate(Vertex crossing, List<Arm> arms) {
    while (!arms.isEmpty()) {
      Arm arm = arms.remove(0);
      Vertex own = new Vertex(crossing.position);
      own.visits = 1;
      arm.line.set(arm.at, own);
      if (!arms.removeIf(arm::continuesIn)) {
        arms.stream()
            .filter(other -> other.at == 0 || other.at == other.line.size() - 1)
            .filter(other -> arm.angleTo(other) >= STRAIGHT)
            .filter(other -> arms.size() != 2 || isBestFor(other, arm, arms))
            .max(Comparator.comparingDouble(arm::angleTo))
            .ifPresent(
                other -> {
                  other.line.set(other.at, own);
                  own.visits++;
                  arms.remove(other);
                });
      }
    }
    crossing.visits = 0;
  }

  /** Of three arms one is left over, and it must not take the partner of another. */
  private static boolean isBestFor(Arm other, Arm arm, List<Arm> rivals) {
    return rivals.stream().allMatch(rival -> other.angleTo(rival) <= other.angleTo(arm));
  }
}

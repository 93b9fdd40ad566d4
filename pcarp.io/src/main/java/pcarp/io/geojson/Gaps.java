package pcarp.io.geojson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcarp.api.GeoPoint;
import pcarp.io.Source;
import pcarp.io.geojson.LayerVertices.Vertex;
import pcarp.lib.geo.GreatCircle;
import pcarp.lib.graph.UnionFind;
import pcarp.lib.text.Words;

/** Finds where the end of a line nearly meets another line, and closes the gap or tells of it. */
final class Gaps {
  /** The values of {@code --snap} that are suggested, in metres. No wider gap is told of. */
  private static final List<Integer> SUGGESTED = List.of(1, 2, 5, 10, 20, 50);

  /** Where single tracks are drawn, a wider gap is the space between two of them. */
  private static final int BETWEEN_TRACKS = 2;

  private record End(int line, Vertex vertex) {}

  /** From an end to the nearest point of a line, which lies {@code along} a segment from 0 to 1. */
  private record Gap(End end, int line, int segment, double along, double metres) {}

  private final List<List<Vertex>> lines;
  private final LayerVertices vertices;
  private final UnionFind connected;
  private final Map<Vertex, Vertex> moved = new HashMap<>();
  private int parts;

  /** The lines are changed in place. One that is closed up is left with a single vertex. */
  Gaps(List<List<Vertex>> lines, LayerVertices vertices) {
    this.lines = lines;
    this.vertices = vertices;
    connected = new UnionFind(lines.size());
    parts = lines.size();
    Map<Vertex, Integer> firstLine = new HashMap<>();
    for (int line = 0; line < lines.size(); line++) {
      for (Vertex vertex : lines.get(line)) {
        if (vertex.visits > 1) {
          firstLine.putIfAbsent(vertex, line);
          join(line, firstLine.getOrDefault(vertex, line));
        }
      }
    }
  }

  private boolean join(int line, int other) {
    boolean joins = connected.join(line, other);
    parts -= joins ? 1 : 0;
    return joins;
  }

  /** Closes the gaps of at most so many metres, at a loose end or between two parts. */
  void close(double metres, Source source, Consumer<String> notices) {
    Map<Gap, Vertex> onSides = new LinkedHashMap<>();
    Set<Vertex> joined = new HashSet<>();
    int closed = 0;
    for (Gap gap : within(metres, true)) {
      Vertex end = current(gap.end.vertex);
      boolean loose = end.visits == 1 && !joined.contains(end);
      Vertex target = current(target(gap));
      boolean touches = target.equals(end);
      boolean foldsBack =
          !touches && lines.get(gap.end.line).stream().map(this::current).anyMatch(target::equals);
      if (join(gap.end.line, gap.line) || (loose && !foldsBack)) {
        closed++;
        if (!touches) {
          moved.put(end, target);
        }
        joined.add(target);
        if (!lines.get(gap.line).subList(gap.segment, gap.segment + 2).contains(target(gap))) {
          onSides.put(gap, target);
        }
      }
    }
    // From the far end of each line, so that the places before stay as they are.
    onSides.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(Gap::segment).thenComparingDouble(Gap::along).reversed()))
        .forEach(
            side -> lines.get(side.getKey().line).add(side.getKey().segment + 1, side.getValue()));
    vertices.redraw(lines, this::current);
    notices.accept(
        "%s: --snap closes %s, which leaves the lines in %s."
            .formatted(source.name(), Words.count(closed, "gap"), Words.count(parts, "part")));
  }

  /** Tells of the gaps that keep parts of the network apart. */
  void note(boolean singleTracks, Source source, Consumer<String> notices) {
    int before = parts;
    int widest = singleTracks ? BETWEEN_TRACKS : SUGGESTED.get(SUGGESTED.size() - 1);
    List<Gap> gaps = new ArrayList<>();
    for (Gap gap : parts > 1 ? within(widest, false) : List.<Gap>of()) {
      if (join(gap.end.line, gap.line)) {
        gaps.add(gap);
      }
    }
    if (gaps.isEmpty()) {
      return;
    }
    List<String> remedies = new ArrayList<>();
    long closed = 0;
    for (int metres : SUGGESTED) {
      long closes = gaps.stream().filter(gap -> gap.metres <= metres).count();
      if (closes > closed) {
        remedies.add(
            "--snap %dm leaves %s".formatted(metres, Words.count(before - closes, "part")));
      }
      closed = closes;
    }
    notices.accept(
        "%s: the lines are in %s, with %s of %s between them, such as at %s. %s."
            .formatted(
                source.name(),
                Words.count(before, "part"),
                Words.count(gaps.size(), "gap"),
                size(gaps.get(0))
                    + (gaps.size() > 1 ? " to " + size(gaps.get(gaps.size() - 1)) : ""),
                LayerVertices.coordinates(gaps.get(0).end.vertex.position, 5),
                String.join("; ", remedies)));
  }

  private static String size(Gap gap) {
    return Words.cost(Math.max(0.1, Math.round(gap.metres * 10) / 10.0)) + " m";
  }

  private Vertex current(Vertex vertex) {
    Vertex now = vertex;
    while (moved.containsKey(now)) {
      now = moved.getOrDefault(now, now);
    }
    return now;
  }

  /** A vertex of the segment, if that is hardly farther than its side. */
  private Vertex target(Gap gap) {
    Vertex from = lines.get(gap.line).get(gap.segment);
    Vertex to = lines.get(gap.line).get(gap.segment + 1);
    GeoPoint nearest = GreatCircle.between(from.position, to.position, gap.along);
    Vertex corner = gap.along < 0.5 ? from : to;
    return 1000 * GreatCircle.kilometres(nearest, corner.position) <= Math.max(1, gap.metres)
        ? corner
        : vertices.vertex(nearest);
  }

  /** For each end, its gap to each other line that is near enough. The narrowest come first. */
  private List<Gap> within(double metres, boolean looseEndsToo) {
    NearbyIndex<End> ends =
        new NearbyIndex<>(
            IntStream.range(0, lines.size())
                .boxed()
                .<End>mapMulti(
                    (line, each) -> {
                      each.accept(new End(line, lines.get(line).get(0)));
                      each.accept(new End(line, lines.get(line).get(lines.get(line).size() - 1)));
                    })
                .toList(),
            end -> end.vertex.position);
    List<Gap> gaps = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      Map<End, Gap> nearest = new LinkedHashMap<>();
      for (int segment = 0; segment + 1 < lines.get(line).size(); segment++) {
        GeoPoint from = lines.get(line).get(segment).position;
        GeoPoint to = lines.get(line).get(segment + 1).position;
        for (End end : ends.around(from, to, metres / 1000)) {
          if (connected.find(end.line) != connected.find(line)
              || (looseEndsToo && end.vertex.visits == 1 && end.line != line)) {
            GeoPoint point = end.vertex.position;
            double along = GreatCircle.nearestAlong(from, to, point);
            double width =
                1000 * GreatCircle.kilometres(point, GreatCircle.between(from, to, along));
            nearest.merge(
                end,
                new Gap(end, line, segment, along, width),
                (one, other) -> one.metres <= other.metres ? one : other);
          }
        }
      }
      nearest.values().stream().filter(gap -> gap.metres <= metres).forEach(gaps::add);
    }
    gaps.sort(Comparator.comparingDouble(Gap::metres));
    return gaps;
  }
}

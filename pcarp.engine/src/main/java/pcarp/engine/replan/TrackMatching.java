package pcarp.engine.replan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import pcarp.api.Edge;

/**
 * Tells which edge of today's file is which known one, and gives each one id for both. Ids that are
 * only places in a file move when a row is added, so those edges go by their stations, and keep the
 * ids that they had.
 */
final class TrackMatching {
  private final Map<String, String> knownOfToday = new HashMap<>();
  private final Map<String, String> idOfKnown = new HashMap<>();
  private final Map<String, String> idOfToday = new HashMap<>();
  private List<Edge> unmatchedKnown;
  private List<Edge> unmatchedToday;

  /** {@code known} has the saved track, and then any that was lifted before. */
  TrackMatching(List<Edge> known, boolean knownNumbered, List<Edge> today, boolean todayNumbered) {
    unmatchedKnown = known;
    unmatchedToday = today;
    if (!todayNumbered) {
      match(edge -> List.of(edge.id(), ends(edge)));
    }
    if (todayNumbered || knownNumbered) {
      // Among parallel tracks, the direction and the cost tell which is which.
      match(edge -> List.of(edge.from(), edge.to(), edge.cost()));
      match(
          edge ->
              List.of(edge.isOneWay() ? List.of(edge.from(), edge.to()) : ends(edge), edge.cost()));
      match(edge -> List.of(edge.from(), edge.to()));
      match(TrackMatching::ends);
    }
    if (!todayNumbered) {
      match(Edge::id);
    }
    if (todayNumbered) {
      idOfToday.putAll(knownOfToday);
      giveFreeIds(unmatchedToday, known, idOfToday);
    } else {
      knownOfToday.forEach((now, before) -> idOfKnown.put(before, now));
      giveFreeIds(unmatchedKnown, today, idOfKnown);
    }
  }

  /** Its stations, in an order that does not depend on the row's. */
  static List<String> ends(Edge edge) {
    return Stream.of(edge.from(), edge.to()).sorted().toList();
  }

  private void match(Function<Edge, Object> key) {
    Map<Object, Queue<Edge>> candidates = new HashMap<>();
    unmatchedKnown.forEach(
        edge -> candidates.computeIfAbsent(key.apply(edge), any -> new ArrayDeque<>(1)).add(edge));
    List<Edge> left = new ArrayList<>();
    for (Edge edge : unmatchedToday) {
      Queue<Edge> alike = candidates.get(key.apply(edge));
      if (alike == null || alike.isEmpty()) {
        left.add(edge);
      } else {
        knownOfToday.put(edge.id(), alike.remove().id());
      }
    }
    Set<String> taken = new HashSet<>(knownOfToday.values());
    unmatchedKnown = unmatchedKnown.stream().filter(edge -> !taken.contains(edge.id())).toList();
    unmatchedToday = left;
  }

  /** An edge without a match keeps its id, unless one of the others has that. */
  private static void giveFreeIds(
      List<Edge> unmatched, List<Edge> others, Map<String, String> ids) {
    Set<String> taken = new HashSet<>();
    others.forEach(edge -> taken.add(edge.id()));
    List<Edge> clashing = unmatched.stream().filter(edge -> !taken.add(edge.id())).toList();
    int number = others.size();
    for (Edge edge : clashing) {
      while (!taken.add(String.valueOf(number))) {
        number++;
      }
      ids.put(edge.id(), String.valueOf(number));
    }
  }

  boolean isEmpty() {
    return knownOfToday.isEmpty();
  }

  /** The id from now on of an edge that the railway knows. */
  String ofKnown(String id) {
    return idOfKnown.getOrDefault(id, id);
  }

  /** The id from now on of an edge of today's file. */
  String ofToday(String id) {
    return idOfToday.getOrDefault(id, id);
  }
}

package pcarp.io.table.turn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.Turn;
import pcarp.io.Source;
import pcarp.lib.geo.GreatCircle;

/**
 * Works turns out from the angle at which two edges leave their station. It lists only those of
 * which the general rule would say something else.
 */
public final class DrawnTurns {
  /** From this angle on, in degrees, two single tracks continue each other. */
  public static final double STRAIGHT = 135;

  /** Up to this angle between two courses, the turn doubles back. */
  private static final double DOUBLES_BACK = 46;

  /** The same by the stations alone. Track that curves away makes those angles too narrow. */
  private static final double DOUBLES_BACK_ROUGHLY = 30;

  /** A course's first segment may be a slip of the pen, so it is also followed this far. */
  private static final double AHEAD_KM = 0.02;

  /** An edge as it leaves a station, with its bearings at once and a little way on. */
  private record Leg(Edge edge, String far, double first, double ahead) {}

  private final Map<String, List<Leg>> legs = new LinkedHashMap<>();
  private final Map<String, GeoPoint> positions = new HashMap<>();
  private final boolean singleTracks;

  public DrawnTurns(InstanceBuilder draft, boolean singleTracks) {
    this.singleTracks = singleTracks;
    draft
        .stations()
        .forEach(station -> station.position().ifPresent(at -> positions.put(station.id(), at)));
    for (Edge edge : draft.edges()) {
      List<GeoPoint> course = new ArrayList<>(edge.course());
      if (course.isEmpty()
          && positions.containsKey(edge.from())
          && positions.containsKey(edge.to())) {
        Collections.addAll(course, positions.get(edge.from()), positions.get(edge.to()));
      }
      if (!edge.from().equals(edge.to()) && GreatCircle.kilometres(course) > 0) {
        add(edge, edge.from(), edge.to(), course);
        Collections.reverse(course);
        add(edge, edge.to(), edge.from(), course);
      }
    }
  }

  private void add(Edge edge, String station, String far, List<GeoPoint> course) {
    GeoPoint start = course.get(0);
    GeoPoint ahead =
        course.stream()
            .filter(point -> GreatCircle.kilometres(start, point) >= AHEAD_KM)
            .findFirst()
            .orElse(course.get(course.size() - 1));
    legs.computeIfAbsent(station, id -> new ArrayList<>())
        .add(
            new Leg(
                edge,
                far,
                GreatCircle.bearing(start, course.get(1)),
                GreatCircle.bearing(start, ahead)));
  }

  public List<Turn> all(Source source) {
    List<Turn> turns = new ArrayList<>();
    legs.forEach(
        (station, here) -> {
          for (Leg in : here) {
            for (Leg out : here) {
              if (!in.equals(out) && isDrivable(station, in.edge, out.edge)) {
                entry(station, in, out, here.size() > 2).ifPresent(turns::add);
              }
            }
            if (turns.size() > Limits.maxTurns()) {
              throw source.overLimit(
                  0,
                  "the map shows",
                  Limits.maxTurns(),
                  "sharp turn",
                  "Split the network, or give --reverse-time 0.");
            }
          }
        });
    return turns;
  }

  private static boolean isDrivable(String station, Edge in, Edge out) {
    return (!in.isOneWay() || in.to().equals(station))
        && (!out.isOneWay() || out.from().equals(station));
  }

  /** Where only two edges meet, a right angle is a curve that was drawn roughly. */
  private Optional<Turn> entry(String station, Leg in, Leg out, boolean junction) {
    boolean drawn = !in.edge.course().isEmpty() && !out.edge.course().isEmpty();
    double angle = GreatCircle.angle(in.first, out.first);
    boolean reversal =
        Math.min(angle, GreatCircle.angle(in.ahead, out.ahead))
            <= (drawn ? DOUBLES_BACK : DOUBLES_BACK_ROUGHLY);
    Turn turn = Turn.of(station, in.edge.id(), out.edge.id());
    if (singleTracks && junction && angle > DOUBLES_BACK && angle < STRAIGHT) {
      return Optional.of(turn.withForbidden(true));
    }
    return reversal == in.far.equals(out.far)
        ? Optional.empty()
        : Optional.of(turn.withReversal(reversal));
  }
}

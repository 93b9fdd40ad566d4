package pcarp.engine.rota;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.io.RotaReader.Leg;
import pcarp.toolkit.Metric;

/** The legs that a vehicle is given for one day, with the transit that it needs so far. */
final class Workday {
  final int day;
  private final Transit transit;
  private List<Leg> given;

  /** From the first given leg to the last. */
  private List<Leg> walk = List.of();

  private double walkTime;
  Way morning = Way.NONE;
  Way evening = Way.NONE;

  Workday(Transit transit, int day, List<Leg> given) {
    this.transit = transit;
    this.day = day;
    this.given = given;
  }

  boolean isEmpty() {
    return given.isEmpty();
  }

  /** A shift that is pinned takes no transit, and loses none. */
  boolean isPinned() {
    return transit.instance.isPinned(transit.vehicle, day);
  }

  Leg first() {
    return given.get(0);
  }

  Leg last() {
    return given.get(given.size() - 1);
  }

  /** Drops the transit before its first inspection, or after its last. */
  void trim(boolean atEnd) {
    if (isPinned()) {
      return;
    }
    int[] inspections =
        IntStream.range(0, given.size()).filter(leg -> given.get(leg).inspects()).toArray();
    if (inspections.length == 0) {
      given = List.of();
    } else if (atEnd) {
      given = given.subList(0, inspections[inspections.length - 1] + 1);
    } else {
      given = given.subList(inspections[0], given.size());
    }
  }

  /** Joins the given legs by the best paths. */
  void link(Metric metric) {
    walk = new ArrayList<>(List.of(first()));
    for (int leg = 1; leg < given.size(); leg++) {
      Way way = transit.between(metric, day, given.get(leg - 1), given.get(leg));
      if (!way.arcs().isEmpty()) {
        walk.addAll(transit.legs(way));
      }
      walk.add(given.get(leg));
    }
    walkTime = transit.time(walk);
  }

  /** Goes back from the quickest paths to the cheapest, unless only the quickest fit. */
  void hurryOnlyIfItHelps() {
    boolean fitsInAHurry = fits();
    link(Transit.CHEAPEST);
    if (fitsInAHurry && !fits()) {
      link(Transit.QUICKEST);
    }
  }

  boolean fits() {
    return fits(morning.time(), evening.time());
  }

  boolean fits(double morningTime, double eveningTime) {
    return transit.fits(morningTime + walkTime + eveningTime);
  }

  List<Leg> legs() {
    List<Leg> legs = new ArrayList<>(transit.legs(morning));
    legs.addAll(walk);
    legs.addAll(transit.legs(evening));
    return legs;
  }
}

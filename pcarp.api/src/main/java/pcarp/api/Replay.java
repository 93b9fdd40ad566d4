package pcarp.api;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drives each vehicle through the cycle, noting what it crosses and which rules it breaks. */
final class Replay {
  final List<String> broken = new ArrayList<>();
  final @Nullable BitSet[] inspected;
  final int[] crossings;
  private final Instance instance;
  private final int[] starting;
  private final int[] ending;

  Replay(Instance instance, Closing closing, List<Route> routes) {
    this.instance = instance;
    inspected = new BitSet[instance.edges().size()];
    crossings = new int[instance.edges().size()];
    starting = new int[instance.nodes().size()];
    ending = new int[instance.nodes().size()];
    if (routes.size() != instance.vehicles()) {
      broken.add(
          "There are " + routes.size() + " routes for " + instance.vehicles() + " vehicles.");
    }
    boolean allArrived = true;
    for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
      allArrived &= drive("Vehicle " + (vehicle + 1), routes.get(vehicle), closing);
    }
    if (allArrived && closing == Closing.FLEET) {
      fleetEndsWhereItStarted();
    }
    startStationsHoldVehicles();
    mustCrossEdgesAreCrossed();
  }

  /** Returns whether the route could be followed to its end. */
  private boolean drive(String vehicle, Route route, Closing closing) {
    if (route.days() != instance.days()) {
      broken.add(vehicle + " has " + route.days() + " moves for " + instance.days() + " days.");
    }
    int at = route.start();
    if (at < 0 || at >= starting.length) {
      broken.add(vehicle + " starts at a node that does not exist (index " + at + ").");
      return false;
    }
    starting[at]++;
    int rests = 0;
    for (int day = 0; day < Math.min(route.days(), instance.days()); day++) {
      int edge = route.move(day);
      if (edge == Route.REST) {
        rests++;
      } else if (cross(vehicle, at, edge, day)) {
        at = instance.otherEnd(edge, at);
      } else {
        return false;
      }
    }
    ending[at]++;
    if (rests > instance.maxRest().orElse(rests)) {
      broken.add(
          vehicle
              + " rests "
              + rests
              + " days, but may rest "
              + instance.maxRest().getAsInt()
              + " at most.");
    }
    if (closing == Closing.VEHICLE && at != route.start()) {
      broken.add(
          vehicle
              + " ends at "
              + name(at)
              + ", not at "
              + name(route.start())
              + " where it started.");
    }
    return true;
  }

  private boolean cross(String vehicle, int at, int edge, int day) {
    if (edge < 0 || edge >= crossings.length) {
      broken.add(
          vehicle
              + " crosses an edge that does not exist (index "
              + edge
              + ") on day "
              + (day + 1)
              + ".");
      return false;
    }
    if (instance.from(edge) != at && instance.to(edge) != at) {
      broken.add(
          vehicle
              + " is at "
              + name(at)
              + " on day "
              + (day + 1)
              + ", and cannot cross "
              + label(edge)
              + ".");
      return false;
    }
    if (instance.isClosed(edge, day)) {
      broken.add(
          vehicle + " crosses " + label(edge) + " on day " + (day + 1) + ", when it is closed.");
    }
    BitSet days = inspected[edge];
    if (days == null) {
      days = new BitSet();
      inspected[edge] = days;
    }
    days.set(day);
    crossings[edge]++;
    return true;
  }

  private void fleetEndsWhereItStarted() {
    for (int node = 0; node < starting.length; node++) {
      if (starting[node] != ending[node]) {
        broken.add(
            "The cycle does not close: "
                + name(node)
                + " starts with "
                + starting[node]
                + " vehicles and ends with "
                + ending[node]
                + ".");
      }
    }
  }

  private void startStationsHoldVehicles() {
    for (String station : new LinkedHashSet<>(instance.starts())) {
      int wanted = Collections.frequency(instance.starts(), station);
      int present = starting[instance.nodeIndex(station).orElseThrow()];
      if (present < wanted) {
        broken.add(
            station
                + " is the start station of "
                + wanted
                + " vehicles, but "
                + present
                + " start there.");
      }
    }
  }

  private void mustCrossEdgesAreCrossed() {
    for (int edge = 0; edge < crossings.length; edge++) {
      if (crossings[edge] == 0 && instance.mustCross(edge)) {
        broken.add(label(edge) + " must be crossed once in the cycle, and never is.");
      }
    }
  }

  private String name(int node) {
    return instance.nodes().get(node);
  }

  private String label(int edge) {
    Edge track = instance.edges().get(edge);
    return track.label() + " (edge " + track.id() + ")";
  }
}

package pcarp.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Vehicle;

/**
 * The runs of days in which something is due: a pass of an edge, or a vehicle's night at home. A
 * set of windows is a set of their indices.
 */
final class DueWindows {
  /**
   * Some days, and the price of leaving them empty, which is infinite where that is not allowed.
   */
  private record Window(BitSet days, double price) {}

  private final Instance instance;
  private final List<Window> windows = new ArrayList<>();
  private final Map<Integer, BitSet> served = new HashMap<>();

  DueWindows(Instance instance) {
    this.instance = instance;
    IntStream.range(0, instance.edges().size())
        .filter(edge -> instance.period(edge) > 0)
        .forEach(this::addPasses);
    for (int vehicle = 0; vehicle < instance.fleet().size(); vehicle++) {
      int every = instance.fleet().get(vehicle).home().map(Vehicle.Home::every).orElse(0);
      for (int night = instance.isOpen() ? every - 1 : 0;
          every > 0 && night < instance.days();
          night++) {
        add(instance.edges().size() + vehicle, night, every, Double.POSITIVE_INFINITY);
      }
    }
  }

  private void addPasses(int edge) {
    Edge track = instance.edges().get(edge);
    int period = instance.period(edge);
    double price = instance.mustCross(edge) ? Double.POSITIVE_INFINITY : instance.penalty(edge);
    for (int day = 0; day < instance.days() + (instance.isOpen() ? track.next() - 1 : 0); day++) {
      if (!instance.isOpen() || day + track.last().orElseThrow() >= period) {
        add(edge, day, period, price);
      }
    }
  }

  private void add(int subject, int lastDay, int length, double price) {
    BitSet days = new BitSet();
    IntStream.rangeClosed(lastDay - length + 1, lastDay)
        .map(day -> instance.isOpen() ? day : Math.floorMod(day, instance.days()))
        .filter(day -> day >= 0 && day < instance.days())
        .forEach(days::set);
    days.stream().forEach(day -> of(subject, day).set(windows.size()));
    windows.add(new Window(days, price));
  }

  /** Those that a day serves. The subject is an edge, or the number of edges plus a vehicle. */
  BitSet of(int subject, int day) {
    return served.computeIfAbsent(subject * instance.days() + day, key -> new BitSet());
  }

  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, windows.size());
    return all;
  }

  /** The windows that a vehicle serves on a day, by its passes and its station for the night. */
  BitSet servedBy(int vehicle, int day, BitSet passes, int night) {
    BitSet all = new BitSet();
    passes.stream().forEach(edge -> all.or(of(edge, day)));
    if (vehicle < instance.fleet().size()
        && instance
            .fleet()
            .get(vehicle)
            .home()
            .filter(home -> home.station().equals(instance.nodes().get(night)))
            .isPresent()) {
      all.or(of(instance.edges().size() + vehicle, day));
    }
    return all;
  }

  /** Takes the windows with no day after this one out of a set, and returns their price. */
  double expire(BitSet open, int day) {
    double price = 0;
    for (int index = open.nextSetBit(0); index >= 0; index = open.nextSetBit(index + 1)) {
      if (windows.get(index).days().length() <= day + 1) {
        price += windows.get(index).price();
        open.clear(index);
      }
    }
    return price;
  }
}

package pcarp.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;
import pcarp.api.Window;

/**
 * The runs of days in which something is due: a pass of a requirement, or a vehicle's night at
 * home. A set of windows is a set of their indices.
 */
final class DueWindows {
  /**
   * Some days, and the price of leaving them empty, which is infinite where that is not allowed.
   */
  private record Span(BitSet days, double price) {}

  /**
   * A window that counts its passes, as one span for each. The passes of a day count once, so they
   * only open the mark, and the end of the day then serves one span.
   */
  private record Tally(Requirement requirement, Window window, int mark) {}

  private final Instance instance;
  private final List<Span> windows = new ArrayList<>();
  private final List<Tally> tallies = new ArrayList<>();
  private final Map<Integer, BitSet> served = new HashMap<>();

  /** By vehicle and night, the window that is only due if that night is spent at home. */
  private final Map<List<Integer>, Integer> following = new HashMap<>();

  DueWindows(Instance instance) {
    this.instance = instance;
    instance.requirements().forEach(this::addPasses);
    for (int vehicle = 0; vehicle < instance.fleet().size(); vehicle++) {
      if (instance.fleet().get(vehicle).home().isPresent()) {
        addNightsAtHome(vehicle, instance.fleet().get(vehicle));
      }
    }
  }

  private void addPasses(Requirement requirement) {
    double price = requirement.isMust() ? Double.POSITIVE_INFINITY : requirement.penalty();
    addIntervals(requirement, requirement.period(), price);
    addIntervals(requirement, requirement.target(), instance.targetPenalty());
    for (Window window : requirement.windows()) {
      tallies.add(new Tally(requirement, window, windows.size()));
      BitSet days = new BitSet();
      days.set(window.start(), window.end());
      windows.add(new Span(days, 0));
      windows.addAll(
          Collections.nCopies(
              window.passes(), new Span(days, window.days() * requirement.penalty())));
    }
  }

  private void addIntervals(Requirement requirement, int longest, double price) {
    for (int day = 0; longest > 0 && day < instance.days() + requirement.next() - 1; day++) {
      if (!instance.isOpen() || day + requirement.last() >= longest) {
        add(requirement.index(), day, longest, price);
      }
    }
  }

  private void addNightsAtHome(int vehicle, Vehicle named) {
    int every = named.home().orElseThrow().every();
    int first = instance.isOpen() ? named.firstHomeNight() - 1 : 0;
    int end = instance.days() + (instance.isOpen() ? named.awayAfter() : 0);
    for (int night = Math.min(first, every); night < end; night++) {
      if (night < first) {
        following.put(List.of(vehicle, night - every), windows.size());
      }
      add(instance.requirements().size() + vehicle, night, every, Double.POSITIVE_INFINITY);
    }
  }

  private void add(int subject, int lastDay, int length, double price) {
    BitSet days = new BitSet();
    IntStream.rangeClosed(lastDay - length + 1, lastDay)
        .map(day -> instance.isOpen() ? day : Math.floorMod(day, instance.days()))
        .filter(day -> day >= 0 && day < instance.days())
        .forEach(days::set);
    days.stream().forEach(day -> of(subject, day).set(windows.size()));
    windows.add(new Span(days, price));
  }

  /** Those that a day serves. The subject is a requirement, or their number plus a vehicle. */
  private BitSet of(int subject, int day) {
    return served.computeIfAbsent(subject * instance.days() + day, key -> new BitSet());
  }

  /** Those that are due whatever a plan does. */
  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, windows.size());
    following.values().forEach(all::clear);
    tallies.forEach(tally -> all.clear(tally.mark()));
    return all;
  }

  /** The windows that a vehicle serves on a day, by its passes and its station for the night. */
  BitSet servedBy(int vehicle, int day, BitSet passes, int night) {
    BitSet all = new BitSet();
    passes.stream().forEach(requirement -> all.or(of(requirement, day)));
    if (isHome(vehicle, night)) {
      all.or(of(instance.requirements().size() + vehicle, day));
    }
    return all;
  }

  /** The windows that become due by a vehicle's station for a night, and its passes' marks. */
  BitSet openedBy(int vehicle, int day, BitSet passes, int night) {
    BitSet opened = new BitSet();
    tallies.stream()
        .filter(tally -> tally.window().holds(day) && passes.get(tally.requirement().index()))
        .forEach(tally -> opened.set(tally.mark()));
    Integer window = following.get(List.of(vehicle, day));
    if (window != null && isHome(vehicle, night)) {
      opened.set(window);
    }
    return opened;
  }

  private boolean isHome(int vehicle, int node) {
    return vehicle < instance.fleet().size()
        && instance.fleet().get(vehicle).home().stream()
            .anyMatch(home -> home.station().equals(instance.nodes().get(node)));
  }

  /** Takes the windows with no day after this one out of a set, and returns their price. */
  double expire(BitSet open, int day) {
    for (Tally tally : tallies) {
      if (open.get(tally.mark())) {
        open.clear(tally.mark());
        int unserved = open.nextSetBit(tally.mark());
        if (unserved >= 0 && unserved <= tally.mark() + tally.window().passes()) {
          open.clear(unserved);
        }
      }
    }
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

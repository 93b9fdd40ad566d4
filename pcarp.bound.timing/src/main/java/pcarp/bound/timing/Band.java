package pcarp.bound.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The tallies from a proved bound up to a ceiling, and the least cost of those beyond it. */
final class Band {
  /** The relative error that sums of costs may have. */
  static final double NOISE = 1e-12;

  private static final int CAPACITY = 10_000;

  private final double floor;
  private final Predicate<Tally> refute;
  private final List<Tally> dearer = new ArrayList<>();
  private double ceiling;
  private double beyond = Double.POSITIVE_INFINITY;
  private boolean open = true;

  /** The predicate says whether it has proved that a tally has no plan. */
  Band(double floor, double ceiling, Predicate<Tally> refute) {
    this.floor = floor;
    this.ceiling = ceiling;
    this.refute = refute;
  }

  /** Whether tallies of at least this cost may lie in the band. If not, they count as beyond. */
  boolean admits(double cost) {
    if (cost > ceiling) {
      beyond = Math.min(beyond, cost);
    }
    return cost <= ceiling;
  }

  /** Ties with the floor, of which there can be very many, are tried at once. The rest queue. */
  void add(Tally tally) {
    if (tally.cost() > floor * (1 + NOISE)) {
      dearer.add(tally);
      if (dearer.size() == CAPACITY) {
        ceiling = Math.nextDown(queued().get(CAPACITY / 2).cost());
        dearer.removeIf(queued -> !admits(queued.cost()));
      }
    } else if (tally.cost() >= floor * (1 - NOISE)) {
      open = open && refute.test(tally);
    }
  }

  /** False once a tally at the floor has stood, so that the bound can rise no further. */
  boolean isOpen() {
    return open;
  }

  /** The tallies above the floor, cheapest first. */
  List<Tally> queued() {
    dearer.sort(Comparator.comparingDouble(Tally::cost));
    return dearer;
  }

  double beyond() {
    return beyond;
  }
}

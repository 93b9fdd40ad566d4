package pcarp.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Vehicle;
import pcarp.api.Window;

/**
 * Draws programmes, windows, targets, vehicles' rates and pins. It has random numbers of its own,
 * so a seed keeps its other rules whichever of these it has.
 */
final class TinyRuleBook {
  private static final List<String> PROGRAMMES = List.of(Requirement.INSPECTION, "rail", "wire");
  private static final double[] PENALTIES = {1000, 30, 4, 0.25, 0};
  private static final double[] TARGET_PENALTIES = {0, 0.5, 2, 7.25, 50};
  private static final double[] SPEEDS = {45, 60, 90, 120, 240};
  private static final double[] SHIFT_COSTS = {0, 0, 0.5, 7, 30};
  private static final double[] COST_FACTORS = {0, 0.25, 0.5, 0.9, 1.5, 3};

  /** Each further requirement multiplies the work of the exhaustive search. */
  private static final int MOST_FURTHER = 3;

  private final SplittableRandom random;
  private final Set<Feature> features;
  private final int days;
  private final boolean open;
  private final boolean programmes;
  private final boolean windows;
  private final boolean targets;
  private final boolean rates;
  private int further;

  TinyRuleBook(long seed, Set<Feature> features, int days, boolean open) {
    random = new SplittableRandom(seed).split();
    this.features = features;
    this.days = days;
    this.open = open;
    programmes = has(Feature.PROGRAMMES);
    windows = has(Feature.WINDOWS);
    targets = has(Feature.TARGETS);
    rates = has(Feature.VEHICLE_RATES);
  }

  /** The instance with all of them but pins. */
  Instance addTo(Instance instance) {
    InstanceBuilder draft =
        instance.toBuilder()
            .edges(instance.edges().stream().map(this::withRules).toList())
            .fleet(instance.fleet().stream().map(this::withRates).toList());
    if (targets && !oneIn(3)) {
      draft.targetPenalty(any(TARGET_PENALTIES));
    }
    return programmes ? draft.fleet(equipped(draft.fleet())).build() : draft.build();
  }

  /** Pins some days of a draft's baseline. */
  void pin(InstanceBuilder draft, List<Route> baseline) {
    if (has(Feature.PINS)) {
      for (int vehicle = 0; vehicle < baseline.size(); vehicle++) {
        IntStream planned = IntStream.rangeClosed(1, baseline.get(vehicle).days());
        draft.pinned(vehicle, planned.filter(day -> oneIn(3)).boxed().toList());
      }
    }
  }

  private Edge withRules(Edge edge) {
    List<Due> dues = new ArrayList<>(edge.dues());
    if (programmes && oneIn(2) && further++ < MOST_FURTHER) {
      if (oneIn(3)) {
        dues.clear();
      }
      dues.add(further(PROGRAMMES.get(1 + random.nextInt(2))));
    }
    if (programmes && windows && oneIn(5) && further++ < MOST_FURTHER) {
      dues.add(Due.of(any(PROGRAMMES)).withName("job").withWindows(List.of(window())));
    }
    if (windows && dues.isEmpty() && oneIn(3)) {
      dues.add(Due.of(Requirement.INSPECTION).withWindows(List.of(window())));
    }
    return edge.withDues(dues.stream().map(this::withWindows).map(this::withTarget).toList());
  }

  private Due further(String programme) {
    int period = 1 + random.nextInt(days + 1);
    Due due = Due.of(programme).withPeriod(period);
    if (open) {
      due = due.withLast(1 + random.nextInt(period + 1)).withNext(1 + random.nextInt(2));
    }
    if (oneIn(3) && features.contains(Feature.MIN_GAP)) {
      due = due.withMinGap(2 + random.nextInt(Math.max(1, days - 1)));
    }
    return oneIn(3) ? due.withPenalty(any(PENALTIES)) : due;
  }

  private Due withWindows(Due due) {
    return windows && oneIn(4)
        ? due.withWindows(oneIn(2) ? List.of(window()) : List.of(window(), window()))
        : due;
  }

  private Window window() {
    int first = 1 + random.nextInt(days);
    int last = first + random.nextInt(days - first + 1);
    return new Window(first, last, oneIn(last > first ? 2 : 10) ? 2 : 1);
  }

  private Due withTarget(Due due) {
    int period = due.period().orElse(1);
    return targets && period > 1 && oneIn(2) ? due.withTarget(1 + random.nextInt(period - 1)) : due;
  }

  private Vehicle withRates(Vehicle plain) {
    Vehicle vehicle = plain;
    if (rates && oneIn(3)) {
      vehicle = vehicle.with(Vehicle.SPEED, any(SPEEDS));
    }
    if (rates && oneIn(3)) {
      vehicle = vehicle.with(Vehicle.TRANSIT_SPEED, any(SPEEDS));
    }
    if (rates && oneIn(2)) {
      vehicle = vehicle.with(Vehicle.SHIFT_COST, any(SHIFT_COSTS));
    }
    return rates && oneIn(2) ? vehicle.with(Vehicle.COST_FACTOR, any(COST_FACTORS)) : vehicle;
  }

  /** Each programme has a vehicle, which it may share with others. */
  private List<Vehicle> equipped(List<Vehicle> fleet) {
    if (fleet.size() < 2) {
      return fleet;
    }
    List<List<String>> measures = List.of(new ArrayList<>(), new ArrayList<>());
    for (String programme : PROGRAMMES) {
      int owner = random.nextInt(2);
      measures.get(owner).add(programme);
      if (oneIn(4)) {
        measures.get(1 - owner).add(programme);
      }
    }
    return IntStream.range(0, 2)
        .mapToObj(
            each ->
                measures.get(each).isEmpty()
                    ? fleet.get(each)
                    : fleet.get(each).withMeasures(measures.get(each)))
        .toList();
  }

  private boolean has(Feature feature) {
    return !oneIn(3) && features.contains(feature);
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private String any(List<String> values) {
    return values.get(random.nextInt(values.size()));
  }

  private double any(double[] values) {
    return values[random.nextInt(values.length)];
  }
}

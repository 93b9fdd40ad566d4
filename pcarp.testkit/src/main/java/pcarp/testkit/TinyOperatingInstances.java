package pcarp.testkit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.api.Turn;
import pcarp.api.Vehicle;

/** {@link TinyShiftInstances} under the rules of an operating plan. */
public final class TinyOperatingInstances {
  private static final List<String> KINDS = List.of("heavy", "light");
  private static final double[] RANGE_FACTORS = {0.5, 0.75, 1.5, 2};
  private static final double[] TURN_SHARES = {0, 0.0625, 0.125, 0.25};
  private static final double[] TURN_COSTS = {0, 0, 0.5, 3, 8};
  private static final double[] CHANGE_COSTS = {0, 0.5, 1, 3, 3, 7.25, 40, 5000};

  private final SplittableRandom random;
  private final Set<Feature> features;
  private final Instance plain;
  private final boolean open;
  private final TinyRuleBook ruleBook;

  private TinyOperatingInstances(long seed, Set<Rule> rules, Set<Feature> features) {
    random = new SplittableRandom(~seed);
    this.features = features;
    plain = TinyShiftInstances.random(seed, rules);
    open = has(Feature.OPEN_HORIZON, 2);
    ruleBook = new TinyRuleBook(seed, features, plain.days(), open);
  }

  /** The instance of a seed, which may have any optional rule and any feature before turns. */
  public static Instance random(long seed) {
    return random(
        seed, EnumSet.allOf(Rule.class), EnumSet.range(Feature.SHIFTS, Feature.NIGHTS_AWAY));
  }

  /** That instance, with rules for its turns as well. */
  public static Instance withTurns(long seed) {
    TinyOperatingInstances draw =
        new TinyOperatingInstances(seed, EnumSet.allOf(Rule.class), EnumSet.allOf(Feature.class));
    return draw.withTurns(random(seed));
  }

  /**
   * The instance of a seed, which may have every rule: programmes, windows, targets, vehicles'
   * rates and pins, beside turns and all others.
   */
  public static Instance withProgrammes(long seed) {
    return random(seed, EnumSet.allOf(Rule.class), EnumSet.allOf(Feature.class));
  }

  /**
   * The instance of a seed. Across seeds there are cycles and open horizons, like and named
   * vehicles, given and free starts, starts away from stabling, ends, homes, nights away, unlike
   * ranges and kinds, days off, one-way track, least gaps, turns, overdue edges, programmes that
   * vehicles share or divide, windows that overlap, targets, own speeds and costs, pins, and no
   * feasible plan. A baseline is a plan that was best before something changed, or a random walk,
   * and may end early.
   *
   * @param rules the optional rules that it may have
   * @param features those that it may need, besides shifts
   */
  public static Instance random(long seed, Set<Rule> rules, Set<Feature> features) {
    TinyOperatingInstances draw = new TinyOperatingInstances(seed, rules, features);
    Instance instance = draw.draw("tiny-operating-" + seed);
    return draw.has(Feature.TURNS, 2) ? draw.withTurns(instance) : instance;
  }

  private Instance draw(String name) {
    InstanceBuilder draft = plain.toBuilder().name(name).open(open);
    boolean named = features.contains(Feature.NAMED_FLEET) && !oneIn(4);
    if (named) {
      draft.fleet(IntStream.range(0, plain.vehicles()).mapToObj(this::vehicle).toList());
      if (!oneIn(4)) {
        draft.starts(List.of());
      }
    } else if (open && !plain.starts().isEmpty() && oneIn(2)) {
      draft.starts(List.of(any(plain.nodes())));
    }
    draft.edges(edges(has(Feature.RESTRICTED_TRACK, named ? 2 : 12)));
    Instance undisturbed = ruleBook.addTo(draft.build());
    draft = undisturbed.toBuilder();
    if (has(Feature.DAYS_OFF, 5)) {
      draft.daysOff(someDays());
    }
    if (has(Feature.DAYS_OFF, 2)) {
      draft.fleet(draft.fleet().stream().map(each -> each.withDaysOff(someDays())).toList());
    }
    if (features.contains(Feature.BASELINE) && oneIn(5) != open) {
      List<Route> baseline = baseline(undisturbed);
      ruleBook.pin(draft.baseline(baseline).changeCost(any(CHANGE_COSTS)), baseline);
    }
    if (open && features.contains(Feature.HOME) && features.contains(Feature.NIGHTS_AWAY)) {
      draft.fleet(draft.fleet().stream().map(this::withNightsAway).toList());
    }

    return draft.build();
  }

  private Instance withTurns(Instance track) {
    InstanceBuilder draft = track.toBuilder();
    double range = plain.range(0);
    draft.reverseTime(range * any(TURN_SHARES)).reverseCost(any(TURN_COSTS));
    draft.fleet(
        draft.fleet().stream()
            .map(
                each -> oneIn(3) ? each.with(Vehicle.REVERSE_TIME, range * any(TURN_SHARES)) : each)
            .toList());
    List<Turn> turns = new ArrayList<>();
    for (int node = 0; node < track.nodes().size(); node++) {
      draft.station(track.station(node).withMayReverse(!oneIn(7)));
      List<String> edges =
          track.edgesAt(node).stream().map(edge -> track.edges().get(edge).id()).toList();
      for (String from : edges) {
        for (String to : edges) {
          if (oneIn(4)) {
            turns.add(entry(Turn.of(track.nodes().get(node), from, to), range));
          }
        }
      }
    }
    return draft.turns(turns).build();
  }

  private Turn entry(Turn turn, double range) {
    return switch (random.nextInt(5)) {
      case 0 -> turn.withForbidden(true);
      case 1 -> turn.withReversal(true);
      case 2 -> turn.withReversal(false);
      case 3 -> turn.withCost(any(TURN_COSTS));
      default -> turn.withTime(range * any(TURN_SHARES)).withCost(any(TURN_COSTS));
    };
  }

  private Vehicle withNightsAway(Vehicle vehicle) {
    if (vehicle.home().isEmpty() && oneIn(2)) {
      return vehicle;
    }
    Vehicle.Home home =
        vehicle.home().orElseGet(() -> new Vehicle.Home(station(), 1 + random.nextInt(4)));
    Vehicle away = vehicle.with(Vehicle.HOME, home).withAway(random.nextInt(home.every() + 1));
    if (oneIn(3)) {
      away = away.withHomeBy(1 + random.nextInt(plain.days() + 2));
    }
    return oneIn(2) ? away.withAwayAfter(random.nextInt(home.every())) : away;
  }

  private Vehicle vehicle(int index) {
    Vehicle vehicle = Vehicle.named(index == 0 ? "Ada" : "Bob");
    if (!oneIn(6)) {
      vehicle = vehicle.withKind(KINDS.get(index));
    }
    if (oneIn(3)) {
      vehicle = vehicle.withRange(plain.range(index) * any(RANGE_FACTORS));
    }
    if (oneIn(3) != open) {
      vehicle = vehicle.withStart(open && oneIn(2) ? any(plain.nodes()) : station());
    }
    if (open && oneIn(3)) {
      vehicle = vehicle.withEnd(station());
    }
    return has(Feature.HOME, 3)
        ? vehicle.withHome(station(), 1 + random.nextInt(plain.days() + 1))
        : vehicle;
  }

  private List<Edge> edges(boolean restricted) {
    boolean oneWay = has(Feature.ONE_WAY, 2);
    boolean gaps = has(Feature.MIN_GAP, 2);
    List<Edge> edges = new ArrayList<>();
    for (Edge track : plain.edges()) {
      Edge edge = open ? withHistory(track) : track;
      if (restricted && oneIn(3)) {
        edge = edge.withOnly(oneIn(5) ? KINDS : List.of(any(KINDS)));
      }
      if (gaps && oneIn(2)) {
        edge =
            edge.withMinGap(
                2 + random.nextInt(oneIn(8) ? plain.days() + 1 : Math.max(1, plain.days() - 1)));
      }
      edges.add(edge.withOneWay(oneWay && oneIn(3)));
    }
    // Double track keeps a way back, so that one-way track does not mostly end the plan.
    edges.stream()
        .filter(edge -> edge.isOneWay() && !edge.from().equals(edge.to()))
        .findFirst()
        .filter(edge -> !oneIn(3))
        .ifPresent(edge -> edges.add(Edge.of("back", edge.to(), edge.from(), 1).withOneWay(true)));
    return edges;
  }

  private Edge withHistory(Edge track) {
    if (track.period().isEmpty() && oneIn(2)) {
      return track;
    }
    int period = track.period().orElse(2);
    Edge edge = track.withLast(1 + random.nextInt(period + (oneIn(4) ? 3 : 0)));
    return oneIn(2) ? edge.withNext(1 + random.nextInt(period + 1)) : edge;
  }

  private List<Route> baseline(Instance undisturbed) {
    Optional<Plan> best =
        oneIn(2) ? Optional.empty() : ExhaustiveSearch.optimum(undisturbed, Closing.VEHICLE);
    int days = oneIn(6) ? random.nextInt(plain.days()) : plain.days();
    return best.map(Plan::routes).orElseGet(() -> RandomRoutes.draw(undisturbed, random)).stream()
        .map(route -> Route.ofShifts(route.start(), route.shifts().subList(0, days)))
        .toList();
  }

  private List<Integer> someDays() {
    return IntStream.rangeClosed(1, plain.days()).filter(day -> oneIn(4)).boxed().toList();
  }

  /** Nearly always one with stabling. */
  private String station() {
    return any(plain.stabling().isEmpty() || oneIn(15) ? plain.nodes() : plain.stabling());
  }

  private boolean has(Feature feature, int cases) {
    return oneIn(cases) && features.contains(feature);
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

package pcarp.bound.window.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.lib.graph.Demand;
import pcarp.lib.graph.ForcedTurns;
import pcarp.lib.graph.LeastLate;
import pcarp.lib.graph.PossiblePasses;

/**
 * An instance as {@link Subfleet}s that share no vehicle and no programme, so that their bounds add
 * up.
 */
public final class Relaxation {
  private record Group(BitSet vehicles, List<String> programmes) {}

  final Instance instance;
  final ForcedTurns turns;

  /** Empty for an instance without the rules of an operating plan. */
  final Optional<PossiblePasses> possible;

  /** By requirement. */
  private final List<List<Demand>> demands;

  private final List<Subfleet> subfleets = new ArrayList<>();
  private double forcedLateness;

  public Relaxation(Instance instance) {
    this.instance = instance;
    turns = new ForcedTurns(instance);
    possible = Optional.of(instance).filter(PossiblePasses::appliesTo).map(PossiblePasses::new);
    demands = instance.requirements().stream().map(this::findDemands).toList();
    BitSet idle = new BitSet();
    idle.set(0, instance.vehicles());
    List<Requirement> left = new ArrayList<>(instance.requirements());
    for (Group group : groups()) {
      List<Requirement> own =
          left.stream().filter(each -> group.programmes().contains(each.programme())).toList();
      left.removeIf(each -> group.programmes().contains(each.programme()));
      idle.andNot(group.vehicles());
      subfleets.add(new Subfleet(this, group.vehicles(), own));
    }
    if (!idle.isEmpty()) {
      subfleets.add(new Subfleet(this, idle, List.of()));
    }
    left.forEach(each -> demands(each).forEach(demand -> forcedLateness += demand.forcedCost()));
    subfleets.forEach(each -> forcedLateness += each.otherForcedCost());
  }

  public List<Subfleet> subfleets() {
    return subfleets;
  }

  /** The price of the late days that every plan has, and that no subfleet's bound counts. */
  public double forcedLateness() {
    return forcedLateness;
  }

  /** The price of the changes to the baseline that every plan makes. */
  public double forcedChanges() {
    return instance.changeCost() * possible.map(PossiblePasses::forcedChanges).orElse(0);
  }

  List<Demand> demands(Requirement requirement) {
    return demands.get(requirement.index());
  }

  private List<Demand> findDemands(Requirement requirement) {
    LeastLate late =
        possible
            .map(passes -> passes.lateness(requirement))
            .orElseGet(() -> LeastLate.ofClosures(instance, requirement));
    return List.of(late.byPeriod(), late.byTarget(), late.byWindows());
  }

  /**
   * The programmes with most work come first. One that would join two groups is left out, since
   * those two add up without it.
   */
  private List<Group> groups() {
    Map<String, Double> work = new HashMap<>();
    for (Requirement each : instance.requirements()) {
      int passes = demands(each).stream().mapToInt(Demand::passes).max().orElse(0);
      work.merge(each.programme(), passes * instance.cost(each.edge()), Double::sum);
    }
    List<String> programmes = new ArrayList<>(instance.programmes());
    programmes.sort(Comparator.comparingDouble(programme -> -work.getOrDefault(programme, 0.0)));
    List<Group> groups = new ArrayList<>();
    for (String programme : programmes) {
      BitSet equipped = new BitSet();
      IntStream.range(0, instance.vehicles())
          .filter(vehicle -> instance.vehicle(vehicle).measures(programme))
          .forEach(equipped::set);
      List<Group> sharing =
          groups.stream().filter(group -> group.vehicles().intersects(equipped)).toList();
      if (sharing.size() == 1) {
        sharing.get(0).vehicles().or(equipped);
        sharing.get(0).programmes().add(programme);
      } else if (sharing.isEmpty() && !equipped.isEmpty()) {
        groups.add(new Group(equipped, new ArrayList<>(List.of(programme))));
      }
    }
    return groups;
  }
}

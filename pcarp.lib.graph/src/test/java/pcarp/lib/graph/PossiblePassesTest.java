package pcarp.lib.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyOperatingInstances;

class PossiblePassesTest {
  private static final Vehicle ADA = Vehicle.named("Ada");
  private static final Due DAILY = Due.of("rail").withPeriod(1).withLast(1);

  private static InstanceBuilder line(Due due, Vehicle... fleet) {
    return Instance.named("line")
        .open(true)
        .days(4)
        .range(60)
        .fleet(List.of(fleet))
        .edge(Edge.of("1", "A", "B", 10).withDues(List.of(due)));
  }

  private static InstanceBuilder pinning(int day, Shift shift, InstanceBuilder draft) {
    return draft
        .baseline(List.of(Route.ofShifts(0, List.of(shift, shift))))
        .pinned(0, List.of(day));
  }

  private static int leastLate(InstanceBuilder draft) {
    Instance instance = draft.build();
    return new PossiblePasses(instance).leastLate(instance.requirements().get(0));
  }

  @Test
  void everyBestPlanKeepsWithinWhatIsPossible() {
    for (int seed = 0; seed < Integer.getInteger("pcarp.seeds", 60); seed++) {
      Instance instance = TinyOperatingInstances.withProgrammes(seed);
      Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, Closing.FLEET);
      optimum.ifPresent(plan -> assertKeepsWithin(new PossiblePasses(instance), plan));
    }
  }

  private static void assertKeepsWithin(PossiblePasses possible, Plan plan) {
    Instance instance = plan.instance();
    for (Requirement due : instance.requirements()) {
      assertThat(plan.check().passDays(due))
          .as("%s", instance)
          .allMatch(day -> possible.canPass(due, day));
      assertThat(possible.leastLate(due))
          .as("%s", instance)
          .isLessThanOrEqualTo(plan.check().lateDays(due));
    }
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      int[] at = plan.routes().get(vehicle).positions(instance);
      for (int day = 0; day < at.length; day++) {
        assertThat(possible.reach(vehicle).canBeAt(at[day], day)).as("%s", instance).isTrue();
      }
    }
  }

  @Test
  void aPassNeedsAVehicleWithTheEquipmentAndTheSpeed() {
    Vehicle other = Vehicle.named("Bob").withMeasures(List.of("wire"));
    assertThat(leastLate(line(DAILY, ADA.withDaysOff(List.of(2)), other))).isEqualTo(1);
    assertThat(leastLate(line(DAILY, ADA.with(Vehicle.SPEED, 5.0), other))).isEqualTo(4);
  }

  @Test
  void aPassThatAWindowMustLackCountsAllItsDays() {
    Due thrice = Due.of("rail").withMinGap(2).withWindows(List.of(new Window(1, 4, 3)));
    assertThat(leastLate(line(thrice, ADA))).isEqualTo(4);
  }

  @Test
  void aPinnedRestMakesNoPassAndAPinnedPassBarsItsLeastGap() {
    assertThat(leastLate(pinning(2, Shift.REST, line(DAILY, ADA)))).isEqualTo(1);
    Due third = Due.of("rail").withMinGap(2).withWindows(List.of(new Window(3, 3, 1)));
    assertThat(leastLate(pinning(1, Shift.inspecting(0), line(third, ADA)))).isZero();
    assertThat(leastLate(pinning(2, Shift.inspecting(0), line(third, ADA)))).isEqualTo(1);
  }

  @Test
  void aPinnedShiftThatCannotBeDrivenStrandsItsVehicle() {
    InstanceBuilder draft = line(DAILY, ADA.withDaysOff(List.of(2)));
    Shift shift = Shift.inspecting(0);
    assertThat(new PossiblePasses(pinning(1, shift, draft).build()).reach(0).isStranded())
        .isFalse();
    assertThat(new PossiblePasses(pinning(2, shift, draft).build()).reach(0).isStranded()).isTrue();
  }
}

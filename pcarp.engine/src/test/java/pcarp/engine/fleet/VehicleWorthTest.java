package pcarp.engine.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.analysis.FleetSizing;
import pcarp.api.analysis.FleetSizing.Absence;
import pcarp.api.analysis.FleetSizing.Valuation;
import pcarp.testkit.TinyOperatingInstances;

class VehicleWorthTest {
  private static final Vehicle OWN = Vehicle.named("Own");
  private static final Vehicle HIRED = Vehicle.named("Hired").with(Vehicle.SHIFT_COST, 7.0);
  private static final Shift OUT_AND_BACK = Shift.builder().inspect(0).transit(0).build();

  private final List<String> solves = new ArrayList<>();

  private static InstanceBuilder line(Vehicle... fleet) {
    Edge edge = Edge.of("1", "Yard", "Mill", 10).withDues(List.of(Due.of("rail").withPeriod(1)));
    return Instance.named("line")
        .days(2)
        .range(100)
        .stabling(List.of("Yard"))
        .edge(edge)
        .fleet(List.of(fleet));
  }

  private Valuation value(Instance instance) {
    Function<String, FleetStudy.Solving> solving =
        words -> {
          solves.add(words);
          return FleetStudyTest.EXACT;
        };
    return new VehicleWorth(
            instance, Closing.FLEET, solving, new StudyClock(FleetStudyTest.AMPLE, () -> false))
        .run();
  }

  private static List<Double> worths(Valuation found) {
    return found.absences().stream().map(each -> each.worth().orElse(Double.NaN)).toList();
  }

  @Test
  void aVehicleIsWorthWhatItSaves() {
    Valuation found = value(line(OWN, HIRED).build());
    assertThat(worths(found)).containsExactly(14.0, 0.0);
    assertThat(found.conclusion())
        .isEqualTo("Without any one of Own and Hired, the others are never late.");
  }

  @Test
  void aProgrammeThatIsLeftUnmeasuredIsPricedIfItMayBeLate() {
    InstanceBuilder draft = line(OWN.withMeasures(List.of("wire")), HIRED);
    Absence late = value(draft.build()).absences().get(1);
    assertThat(late.worth()).hasValue(2000 - 54);
    assertThat(late.status()).endsWith("; no other vehicle measures rail");
    assertThat(value(draft.days(1).build()).absences().get(1).status())
        .isEqualTo("no plan is possible; no other vehicle measures rail");
  }

  @Test
  void aVehicleTakesItsPinsWithItAndLeavesThoseOfTheOthers() {
    Route rests = Route.ofShifts(0, List.of(Shift.REST, Shift.REST));
    Route works = Route.ofShifts(0, List.of(OUT_AND_BACK, OUT_AND_BACK));
    Valuation found =
        value(line(OWN, HIRED).baseline(List.of(rests, works)).pinned(1, List.of(1)).build());
    assertThat(worths(found)).containsExactly(7.0, -7.0);
    assertThat(found.absences().get(0).row().cheapest().orElseThrow().instance().pinned(0))
        .containsExactly(1);
    assertThat(found.absences().get(1).status()).isEqualTo("optimal; drops 1 pinned shift");
  }

  @Test
  void vehiclesThatDifferOnlyInNameShareASolve() {
    Valuation found = value(line(OWN, HIRED, Vehicle.named("Twin")).build());
    assertThat(solves).containsExactly("the whole fleet", "without Own", "without Hired");
    assertThat(worths(found)).containsExactly(0.0, 0.0, 0.0);
  }

  @Test
  void anOnlyVehicleHasNothingToBeComparedWith() {
    assertThat(value(line(OWN).build()).conclusion()).startsWith("Own is the only vehicle");
  }

  @Test
  void everyFleetOfATinyInstanceCanLoseAVehicle() {
    int compared = 0;
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = TinyOperatingInstances.withProgrammes(seed);
      for (Absence each :
          instance.vehicles() == 2 && FleetSizing.hasOwnVehicles(instance)
              ? value(instance).absences()
              : List.<Absence>of()) {
        assertThat(each.row().cheapest().isPresent())
            .as("%s", instance)
            .isNotEqualTo(each.row().impossible());
        assertThat(each.row().mustBeLate() && each.row().punctual().isPresent())
            .as("%s", instance)
            .isFalse();
        compared += each.worth().isPresent() ? 1 : 0;
      }
    }
    assertThat(compared).isGreaterThan(10);
  }
}

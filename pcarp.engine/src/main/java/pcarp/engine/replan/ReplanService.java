package pcarp.engine.replan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Check;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Vehicle;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.analysis.Replanning;
import pcarp.api.io.InspectionReader;
import pcarp.lib.notation.VehicleLookup;

/** Makes today's instance from a saved plan, its past, and what has gone wrong. */
@Component
public final class ReplanService implements Replanning {
  /** By default a change costs one of so many parts of the mean shift. */
  private static final int PARTS_OF_A_SHIFT = 10;

  private final InspectionReader records;

  @Activate
  public ReplanService(@Reference InspectionReader records) {
    this.records = records;
  }

  @Override
  public Instance instance(Plan plan, ReplanOptions options, Consumer<String> notices) {
    refuseUnfit(plan);
    Instance saved = plan.instance();
    NewHorizon horizon = NewHorizon.of(saved, options);
    Disruptions disruptions = new Disruptions(horizon, options, notices);
    SavedRota rota = new SavedRota(plan);
    if (options.done().isPresent() && !options.missed().isEmpty()) {
      notices.accept("--done says what was inspected, so --missed changes nothing.");
    }
    LastInspections last =
        options
            .done()
            .map(table -> records.read(table, saved, notices))
            .map(record -> LastInspections.recorded(rota, horizon, record, notices))
            .orElseGet(() -> LastInspections.planned(rota, horizon, disruptions, notices));
    boolean covered = rota.covers(horizon.end() - 1);
    if (!covered && !options.freeEnd()) {
      notices.accept(
          "The saved plan ends on %s, so there is no old rota to go back to, and vehicles may end anywhere."
              .formatted(horizon.name(saved.days() - 1)));
    }
    return new OpenInstance(rota, horizon, disruptions, notices)
        .build(
            last,
            covered && !options.freeEnd(),
            options.changeCost().orElseGet(() -> defaultChangeCost(plan.check())));
  }

  @Override
  public List<String> lateHomecomings(Plan saved, ReplanOptions options, Plan replanned) {
    return Homecomings.late(saved, NewHorizon.of(saved.instance(), options).today(), replanned);
  }

  private static void refuseUnfit(Plan plan) {
    if (!plan.instance().inShifts()) {
      throw PcarpException.badInput(
          "Only a plan in shifts can be replanned, and in this one a vehicle crosses one edge a day."
              + " Make a plan with --range first.");
    }
    if (!plan.check().isValid()) {
      throw new PcarpException(
          PcarpException.Kind.NO_PLAN,
          "A plan that breaks a rule cannot be carried on. " + plan.check().brokenRules().get(0),
          null);
    }
  }

  /** Penalties and earlier changes are no part of what a shift costs. */
  private static double defaultChangeCost(Check check) {
    return check.shifts() == 0
        ? 0
        : new BigDecimal(
                (check.travelCost() + check.shiftCosts()) / check.shifts() / PARTS_OF_A_SHIFT,
                new MathContext(12))
            .doubleValue();
  }

  /** The vehicles. Those without a name get the one that their rotas have always shown. */
  static List<Vehicle> fleetOf(Instance saved) {
    return saved.fleet().isEmpty() ? VehicleLookup.numbered(saved.vehicles()) : saved.fleet();
  }
}

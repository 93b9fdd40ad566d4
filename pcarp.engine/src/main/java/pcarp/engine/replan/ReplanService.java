package pcarp.engine.replan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Vehicle;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.analysis.Replanning;
import pcarp.api.io.InspectionReader;
import pcarp.api.io.SideTableReader;
import pcarp.api.planner.Planner;
import pcarp.api.railway.Railway;
import pcarp.engine.documents.DefaultPenalty;
import pcarp.engine.documents.HomeDeadlines;
import pcarp.engine.documents.RegistryDocuments;
import pcarp.engine.railway.StandingPlan;
import pcarp.engine.registry.Registry;
import pcarp.lib.notation.VehicleLookup;

/** Brings a saved plan's railway up to today, and makes a new window on it. */
@Component
public final class ReplanService implements Replanning {
  /** By default a change costs one of so many parts of the mean shift. */
  private static final int PARTS_OF_A_SHIFT = 10;

  private final Planner planner;
  private final RegistryDocuments documents;
  private final InspectionReader records;
  private final SideTableReader sideTables;

  @Activate
  public ReplanService(
      @Reference Planner planner,
      @Reference Registry registry,
      @Reference InspectionReader records,
      @Reference SideTableReader sideTables) {
    this.planner = planner;
    documents = new RegistryDocuments(registry);
    this.records = records;
    this.sideTables = sideTables;
  }

  @Override
  public Replan prepare(Plan given, ReplanOptions options, Consumer<String> notices) {
    Plan plan = MovesAsShifts.of(given, options.tables().range().isPresent(), notices);
    Instance saved = plan.instance();
    Railway railway = Railway.of(saved);
    StandingPlan asSaved = StandingPlan.of(plan, railway);
    NewHorizon horizon = NewHorizon.of(saved, railway.timeline(), asSaved, options);
    TodaysRailway tables =
        new TodaysTables(saved, railway, horizon, notices).read(options, documents, sideTables);
    Events events = new Events(tables.draft(), horizon, notices);
    TodaysRailway today =
        tables.withCalendar(events.addTo(tables.calendar(), options.calendarChanges()));
    StandingPlan driven = asSaved.renamed(today.id(), name -> name);

    Past past = new Past(railway, today, driven, horizon, notices);
    events.miss(options.missed(), VehicleLookup.fleetOf(saved), past.keeper);
    options
        .done()
        .ifPresent(
            file -> past.done(records.runs(file, recordable(saved, railway, today), notices)));

    Future future = new Future(today, driven, horizon, options.freeEnd(), notices);
    Railway next =
        new Railway(
            railway.timeline().from(horizon.today()),
            today.calendar(),
            past.keeper.log(),
            future.kept(),
            future.announced(railway.announced()),
            today.reading(),
            Railway.nextRevision(railway.revision(), Instant.now()),
            StatedDays.stillInDoubt(railway, horizon, notices));

    OpenWindow window =
        new OpenWindow(saved, next, future.standing, horizon, events.stations(options.at()));
    Instance open = window.withRestCap(window.of(today.draft(), future.rejoins), notices);
    open = HomeDeadlines.applyTo(priced(open, plan, options), notices);
    open = today.reading().defaultPenalty() ? DefaultPenalty.applyTo(open) : open;
    List<String> differences = new Differences(saved, open, horizon).in(today);
    boolean steady =
        differences.isEmpty() && past.keeper.lost().isEmpty() && options.changeCost().isEmpty();
    return new PreparedReplan(planner, open, differences, future.rejoins, steady);
  }

  /**
   * What a record of the past may name: today's track, lifted track, and the saved fleet and days.
   */
  private static Instance recordable(Instance saved, Railway railway, TodaysRailway today) {
    return today
        .bareTrack()
        .fleet(VehicleLookup.fleetOf(saved).stream().map(old -> Vehicle.named(old.name())).toList())
        .dates(saved.dates())
        .railway(railway.withPast(today.calendar(), today.log()))
        .build();
  }

  /** Penalties and earlier changes are no part of what a shift costs. */
  private static Instance priced(Instance open, Plan saved, ReplanOptions options) {
    double mean =
        meanShift(saved.instance(), saved.routes())
            .or(() -> meanShift(open, open.baseline()))
            .orElse(0.0);
    double price = new BigDecimal(mean / PARTS_OF_A_SHIFT, new MathContext(12)).doubleValue();
    return open.toBuilder()
        .changeCost(open.baseline().isEmpty() ? 0 : options.changeCost().orElse(price))
        .build();
  }

  private static Optional<Double> meanShift(Instance instance, List<Route> routes) {
    return routes.stream()
        .flatMap(route -> route.shifts().stream())
        .filter(shift -> !shift.isRest())
        .mapToDouble(shift -> shift.travelCost(instance) + instance.shiftCost())
        .average()
        .stream()
        .boxed()
        .findFirst();
  }
}

package pcarp.engine.replan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Orders;
import pcarp.api.railway.Railway;
import pcarp.engine.documents.DefaultPenalty;
import pcarp.engine.documents.HomeDeadlines;
import pcarp.engine.documents.RegistryDocuments;
import pcarp.engine.railway.StandingPlan;
import pcarp.engine.registry.Registry;
import pcarp.lib.notation.VehicleLookup;
import pcarp.lib.threads.Lazy;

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
        withHistory(
            saved,
            new TodaysTables(saved, railway, horizon, notices).read(options, documents, sideTables),
            options,
            horizon);
    Instance track = tables.draft().trackAlone();
    Events events = new Events(tables.draft(), track, horizon, notices);
    TodaysRailway today =
        tables.withCalendar(events.addTo(tables.calendar(), options.calendarChanges()));
    StandingPlan driven = asSaved.renamed(today.id(), name -> name);

    Past past = new Past(railway, today, track, driven, horizon, notices);
    events.miss(options.missed(), VehicleLookup.fleetOf(saved), past.keeper);
    options
        .done()
        .ifPresent(
            file -> past.done(records.runs(file, recordable(saved, railway, today), notices)));
    InspectionLog log = past.keeper.log();

    Future future = new Future(today, driven, horizon, options.freeEnd(), notices);
    Pins pins = new Pins(saved, today, future, horizon);
    options.pinChanges().forEach(change -> pins.change(change, notices));
    options.moves().forEach(pins::move);
    NewJobs jobs = new NewJobs(today, track, log, horizon, notices);
    options.droppedJobs().forEach(jobs::drop);
    options.jobs().forEach(jobs::add);
    Railway next =
        new Railway(
            railway.timeline().from(horizon.today()),
            today.calendar(),
            log,
            future.kept(),
            Map.of(),
            new Orders(pins.inDates(), jobs.all, today.orders().windows()),
            OpenWindow.awayBefore(saved, railway, driven, today.draft().fleet(), horizon.today()),
            today.reading(),
            Railway.nextRevision(railway.revision(), Instant.now()),
            StatedDays.stillInDoubt(railway, horizon, notices));
    ToldPlan told = new ToldPlan(driven, railway.announced(), railway.timeline(), horizon.today());
    next = next.withAnnounced(told.stillAnnounced(next, horizon.days()));

    OpenWindow window =
        new OpenWindow(saved, next, future.standing, horizon, events.stations(options.at()));
    Instance open = window.withRestCap(window.of(today.draft(), track, future.rejoins), notices);
    open = HomeDeadlines.applyTo(withBaseline(open, told.baseline(open), plan, options), notices);
    open = today.reading().defaultPenalty() ? DefaultPenalty.applyTo(open) : open;
    noteUnmeasured(open, notices);
    List<String> differences = new Differences(saved, open, horizon).in(today);
    boolean steady =
        differences.isEmpty()
            && past.keeper.lost().isEmpty()
            && options.changeCost().isEmpty()
            && options.moves().isEmpty();
    Instance unheld = open;
    Lazy<HeldShifts> held = new Lazy<>();
    Supplier<HeldShifts> holding =
        () ->
            held.get(
                () ->
                    HeldShifts.of(
                        unheld, pins, options.freeze(), future.standing, horizon, notices));
    // The days that cannot be frozen are named at once.
    Optional<Instance> frozen =
        options.freeze() > 0 ? Optional.of(holding.get().instance()) : Optional.empty();
    return new PreparedReplan(
        planner,
        holding,
        () -> frozen.orElseGet(() -> HeldShifts.unproved(unheld, pins)),
        pins.moves,
        Stream.of(differences, pins.differences, jobs.differences).flatMap(List::stream).toList(),
        future.rejoins,
        steady);
  }

  @Override
  public Plan against(Optional<Plan> told, Plan draft) {
    return ToldPlan.against(told, draft);
  }

  /** With the rules that held until today. {@code --last} speaks for new requirements alone. */
  private static TodaysRailway withHistory(
      Instance saved, TodaysRailway today, ReplanOptions options, NewHorizon horizon) {
    RuleChanges changes = new RuleChanges(saved, today);
    List<InspectionLog.Entry> lasts =
        options
            .tables()
            .last()
            .map(
                text ->
                    InspectionLog.Entry.of(
                        horizon.lastInspection(text), "", true, changes.newWithoutLast()))
            .orElse(List.of());
    return today.withHistory(changes.formerTrack(horizon.firstDay()), lasts);
  }

  /** A vehicle may leave the fleet for a while, and the other programmes must still be planned. */
  private static void noteUnmeasured(Instance open, Consumer<String> notices) {
    open.programmes().stream()
        .filter(programme -> open.fleet().stream().noneMatch(each -> each.measures(programme)))
        .forEach(
            programme ->
                notices.accept(
                    "No vehicle measures %s, so its track goes uninspected until --fleet names one that does."
                        .formatted(programme)));
  }

  /**
   * What a record of the past may name: today's track, lifted track, and the saved fleet and days.
   */
  private static Instance recordable(Instance saved, Railway railway, TodaysRailway today) {
    return today
        .bareTrack()
        .fleet(VehicleLookup.fleetOf(saved).stream().map(ReplanService::equipped).toList())
        .dates(saved.dates())
        .railway(railway.withPast(today.calendar(), today.log()))
        .build();
  }

  /** Its name and its equipment alone, since its stations may be gone. */
  private static Vehicle equipped(Vehicle vehicle) {
    Vehicle named = Vehicle.named(vehicle.name());
    return vehicle.get(Vehicle.MEASURES).map(named::withMeasures).orElse(named);
  }

  /** Penalties and earlier changes are no part of what a shift costs. */
  private static Instance withBaseline(
      Instance open, List<Route> baseline, Plan saved, ReplanOptions options) {
    double mean =
        meanShift(saved.instance(), saved.routes()).or(() -> meanShift(open, baseline)).orElse(0.0);
    double price = new BigDecimal(mean / PARTS_OF_A_SHIFT, new MathContext(12)).doubleValue();
    return open.toBuilder()
        .baseline(baseline)
        .changeCost(baseline.isEmpty() ? 0 : options.changeCost().orElse(price))
        .build();
  }

  private static Optional<Double> meanShift(Instance instance, List<Route> routes) {
    return IntStream.range(0, routes.size())
        .boxed()
        .flatMapToDouble(
            vehicle ->
                routes.get(vehicle).shifts().stream()
                    .filter(shift -> !shift.isRest())
                    .mapToDouble(
                        shift -> shift.travelCost(instance, vehicle) + instance.shiftCost(vehicle)))
        .average()
        .stream()
        .boxed()
        .findFirst();
  }
}

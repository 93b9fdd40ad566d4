package pcarp.engine.replan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Vehicle;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.analysis.Replanning;
import pcarp.api.io.InspectionReader;
import pcarp.api.io.SideTableReader;
import pcarp.api.planner.Planner;
import pcarp.api.railway.Days;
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
  public Replan prepare(Plan plan, ReplanOptions options, Consumer<String> notices) {
    Instance saved = plan.instance();
    if (!saved.inShifts()) {
      throw PcarpException.badInput(
          "Only a plan in shifts can be replanned, and in this one a vehicle crosses one edge a day."
              + " Make a plan with --range first.");
    }
    Railway railway = Railway.of(saved);
    StandingPlan driven = StandingPlan.of(plan, railway);
    NewHorizon horizon = NewHorizon.of(saved, railway.timeline(), driven, options);

    TodaysRailway today = new TodaysRailway(saved, railway, horizon, notices);
    today.read(options, documents, sideTables);
    Events events = new Events(today.draft, horizon, notices);
    today.calendar = events.addTo(today.calendar, options.calendarChanges());
    driven = driven.renamed(today.id, name -> name);

    Past past = new Past(railway, today, driven, horizon, notices);
    events.miss(options.missed(), VehicleLookup.fleetOf(saved), past.keeper);
    if (options.done().isPresent()) {
      Instance known =
          today.draft.trackAlone().toBuilder()
              .fleet(
                  VehicleLookup.fleetOf(saved).stream()
                      .map(old -> Vehicle.named(old.name()))
                      .toList())
              .dates(saved.dates())
              .railway(railway.withPast(today.calendar, today.log))
              .build();
      past.done(records.runs(options.done().get(), known, notices));
    }

    Set<String> fleet = today.draft.fleet().stream().map(Vehicle::name).collect(Collectors.toSet());
    StandingPlan standing = driven.renamed(id -> id, name -> fleet.contains(name) ? name : "");
    boolean rejoins = !options.freeEnd() && standing.covers(horizon.end() - 1);
    if (!rejoins && !options.freeEnd()) {
      notices.accept(
          "The saved plan ends on %s, so there is no old rota to go back to, and vehicles may end anywhere."
              .formatted(horizon.name(standing.endOfAllPasses(0) - 1)));
    }
    Railway next =
        new Railway(
            railway.timeline().from(horizon.today()),
            today.calendar,
            past.keeper.log(),
            rejoins ? standing.from(horizon.end()) : List.of(),
            announced(railway, driven, horizon, rejoins ? fleet : Set.of()),
            today.reading,
            Railway.nextRevision(railway.revision(), Instant.now()),
            StatedDays.stillInDoubt(railway, horizon, notices));

    OpenWindow window =
        new OpenWindow(saved, next, standing, horizon, events.stations(options.at()));
    Instance open = window.withRestCap(window.of(today.draft, rejoins), notices);
    open = HomeDeadlines.applyTo(priced(open, plan, options), notices);
    open = today.reading.defaultPenalty() ? DefaultPenalty.applyTo(open) : open;
    List<String> differences = new Differences(saved, open, horizon).in(today);
    boolean steady =
        differences.isEmpty() && past.keeper.lost().isEmpty() && options.changeCost().isEmpty();
    return new PreparedReplan(planner, open, differences, rejoins, steady);
  }

  /**
   * The shifts from today on of which crews may have heard.
   *
   * @param kept the vehicles whose shifts go on standing after the horizon
   */
  private static Map<String, Days> announced(
      Railway railway, StandingPlan driven, NewHorizon horizon, Set<String> kept) {
    Map<String, List<LocalDate>> dates = new HashMap<>();
    railway
        .announced()
        .forEach(
            (vehicle, days) ->
                days.dates()
                    .filter(date -> !date.isBefore(horizon.firstDay()))
                    .forEach(
                        date ->
                            dates.computeIfAbsent(vehicle, any -> new ArrayList<>()).add(date)));
    int end = Math.max(horizon.end(), driven.endOfAnnounced(horizon.today()));
    for (int day = horizon.today(); day < end; day++) {
      LocalDate date = horizon.timeline().date(day);
      for (StandingPlan.Duty duty : driven.duties(day)) {
        if (!duty.vehicle().isEmpty() && !duty.day().crossings().isEmpty()) {
          List<LocalDate> own = dates.computeIfAbsent(duty.vehicle(), any -> new ArrayList<>());
          own.remove(date);
          if (day < horizon.end() || !kept.contains(duty.vehicle())) {
            own.add(date);
          }
        }
      }
    }
    dates.values().removeIf(List::isEmpty);
    return dates.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, own -> Days.ofDates(own.getValue().stream())));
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

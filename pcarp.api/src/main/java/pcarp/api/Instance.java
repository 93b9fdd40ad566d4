package pcarp.api;

import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.railway.Railway;

/**
 * A network, a fleet and a cycle of days. Immutable.
 *
 * <p>Edges, nodes and days are addressed by their index from 0. Nodes are numbered as the edges
 * first mention them.
 *
 * <p>An instance with a {@link #range} is planned in shifts. In one without, a vehicle crosses one
 * edge a day, and times, stabling and the shift cost have no effect.
 */
public final class Instance {
  /** By how much of itself the range may be exceeded, so that rounding breaks no plan. */
  private static final double RANGE_TOLERANCE = 1e-9;

  private final String name;
  private final int days;
  private final int vehicles;
  private final double penalty;
  private final OptionalDouble targetPenalty;
  private final OptionalInt maxRest;
  private final List<String> starts;
  private final Dates dates;
  private final List<Edge> edges;
  private final Network network;
  private final Requirements requirements;
  private final NodeStations stations;
  private final Turns turns;
  private final OptionalDouble range;
  private final List<String> stabling;
  private final BitSet stablingNodes = new BitSet();
  private final double shiftCost;
  private final String costUnit;
  private final OperatingRules operating;
  private final Set<Feature> features;
  private final Optional<Railway> railway;

  Instance(InstanceBuilder draft) {
    name = draft.name;
    railway = draft.railway;
    days = draft.days;
    vehicles = draft.vehicles;
    penalty = draft.penalty;
    targetPenalty = draft.targetPenalty;
    maxRest = draft.maxRest;
    starts = draft.starts;
    dates = draft.dates;
    edges = List.copyOf(draft.edges);
    network = new Network(edges);
    requirements = new Requirements(draft);
    stations = new NodeStations(network.nodes, draft.stations);
    turns = new Turns(draft, network, stations);
    range = draft.range;
    stabling = draft.stabling;
    shiftCost = draft.shiftCost;
    costUnit = draft.costUnit;
    operating =
        new OperatingRules(
            draft.fleet,
            draft.daysOff,
            draft.open,
            draft.baseline,
            Map.copyOf(draft.pinned),
            draft.changeCost);
    Set<Feature> needed = operating.features(edges, days);
    requirements.addFeatures(needed);
    range.ifPresent(any -> needed.add(Feature.SHIFTS));
    if (turns.matter()) {
      needed.add(Feature.TURNS);
    }
    features = Collections.unmodifiableSet(needed);
    stabling.forEach(station -> network.nodeIndex(station).ifPresent(stablingNodes::set));
  }

  public static InstanceBuilder named(String name) {
    return new InstanceBuilder(name);
  }

  /** A builder that holds all of this instance, to make a variant of it. */
  public InstanceBuilder toBuilder() {
    InstanceBuilder copy =
        named(name)
            .days(days)
            .vehicles(vehicles)
            .penalty(penalty)
            .starts(starts)
            .dates(dates)
            .stabling(stabling)
            .shiftCost(shiftCost)
            .reverseTime(turns.reverseTime())
            .reverseCost(turns.reverseCost())
            .turns(turns.entries())
            .costUnit(costUnit)
            .fleet(fleet())
            .daysOff(daysOff())
            .open(isOpen())
            .baseline(baseline())
            .changeCost(changeCost())
            .stations(stations.described)
            .edges(edges);
    range.ifPresent(copy::range);
    targetPenalty.ifPresent(copy::targetPenalty);
    operating.pinned().forEach(copy::pinned);
    maxRest.ifPresent(copy::maxRest);
    railway.ifPresent(copy::railway);
    return copy;
  }

  public String name() {
    return name;
  }

  /**
   * The railway on which this is a window, if it carries one; see {@link Railway#of}. It has no
   * effect on a plan, nor on equality.
   */
  public Optional<Railway> railway() {
    return railway;
  }

  /** The length of the cycle, or of the open horizon. */
  public int days() {
    return days;
  }

  public int vehicles() {
    return vehicles;
  }

  /** The price of a late day on edges without their own. */
  public double penalty() {
    return penalty;
  }

  /** The price of each day that would be late if a requirement's target were its period. */
  public double targetPenalty() {
    return targetPenalty.orElse(penalty / 100);
  }

  /** That price as it was given; empty where it is a hundredth of the penalty. */
  public OptionalDouble statedTargetPenalty() {
    return targetPenalty;
  }

  /** The most days that one vehicle may rest in a cycle. */
  public OptionalInt maxRest() {
    return maxRest;
  }

  /** Stations that each hold a vehicle on the first morning; one named twice holds two. */
  public List<String> starts() {
    return starts;
  }

  /** The most time that a shift may use, in the unit of the edges' times. */
  public OptionalDouble range() {
    return range;
  }

  /** Whether a day's work is a shift of many crossings, as it is wherever there is a range. */
  public boolean inShifts() {
    return range.isPresent();
  }

  /** Whether a shift may use so much time: the range, give or take 1e-9 of it. */
  public boolean fitsRange(double time) {
    return time <= range.orElse(Double.POSITIVE_INFINITY) * (1 + RANGE_TOLERANCE);
  }

  /** One vehicle's range: its own, or else the instance's. Infinite where there is none. */
  public double range(int vehicle) {
    double common = range.orElse(Double.POSITIVE_INFINITY);
    return vehicle < fleet().size() ? fleet().get(vehicle).range().orElse(common) : common;
  }

  /** Whether a shift of one vehicle may use so much time, with the same tolerance. */
  public boolean fitsRange(int vehicle, double time) {
    return time <= range(vehicle) * (1 + RANGE_TOLERANCE);
  }

  /** The named vehicles, in the order of a plan's routes; empty where all are alike. */
  public List<Vehicle> fleet() {
    return operating.fleet();
  }

  /** A vehicle of the {@link #fleet}, or else a {@link Vehicle#numbered} one. */
  public Vehicle vehicle(int index) {
    return fleet().isEmpty() ? Vehicle.numbered(index) : fleet().get(index);
  }

  /** The days on which every vehicle must rest, counted from 1, in order. */
  public List<Integer> daysOff() {
    return operating.daysOff();
  }

  /** Whether a vehicle must rest on a day, counted from 0: its own day off, or everybody's. */
  public boolean isOff(int vehicle, int day) {
    return Collections.binarySearch(daysOff(), day + 1) >= 0
        || (vehicle < fleet().size()
            && Collections.binarySearch(fleet().get(vehicle).daysOff(), day + 1) >= 0);
  }

  /** Whether an edge admits a vehicle's kind. One of no kind crosses only what admits any. */
  public boolean mayCross(int vehicle, int edge) {
    List<String> kinds = edges.get(edge).only();
    return kinds.isEmpty()
        || (vehicle < fleet().size()
            && fleet().get(vehicle).kind().filter(kinds::contains).isPresent());
  }

  /**
   * Whether the horizon is open. The plan then does not repeat: no closing rule holds, no edge is a
   * must, and late days count from each edge's {@link Edge#last} up to its {@link Edge#next}.
   */
  public boolean isOpen() {
    return operating.open();
  }

  /** What the crews have been told, as a route for each vehicle; empty if nothing. */
  public List<Route> baseline() {
    return operating.baseline();
  }

  /**
   * Whether a shift differs from what the baseline has for a vehicle and a day, counted from 0: in
   * its crossings, or in what they record.
   */
  public boolean isChanged(int vehicle, int day, Shift shift) {
    if (vehicle >= baseline().size() || day >= baseline().get(vehicle).days()) {
      return false;
    }
    Shift planned = baseline().get(vehicle).shift(day);
    return !planned.equals(shift)
        && (!planned.hasCrossingsOf(shift)
            || IntStream.range(0, shift.crossings())
                .anyMatch(
                    each ->
                        !recorded(vehicle, planned, each).equals(recorded(vehicle, shift, each))));
  }

  /** The days, counted from 1 and in order, on which a vehicle's shift must not be changed. */
  public List<Integer> pinned(int vehicle) {
    return operating.pinned().getOrDefault(vehicle, List.of());
  }

  /** Whether a vehicle must do what the baseline has on a day, counted from 0. */
  public boolean isPinned(int vehicle, int day) {
    return Collections.binarySearch(pinned(vehicle), day + 1) >= 0;
  }

  /** Whether no pin forbids a vehicle's shift of a day, counted from 0, to set out from a node. */
  public boolean maySetOut(int vehicle, int day, int node) {
    return !isPinned(vehicle, day)
        || vehicle(vehicle).get(Vehicle.DEPARTURES).stream()
            .flatMap(List::stream)
            .noneMatch(each -> each.day() == day + 1 && !each.station().equals(nodes().get(node)));
  }

  /** The price of each vehicle-day whose shift {@link #isChanged}. */
  public double changeCost() {
    return operating.changeCost();
  }

  OperatingRules operatingRules() {
    return operating;
  }

  void checkRequirements() {
    requirements.check(this);
  }

  /** The stations at which a vehicle may spend the night, each once; empty for anywhere. */
  public List<String> stabling() {
    return stabling;
  }

  /** Whether a vehicle may spend the night at a node. */
  public boolean isStabling(int node) {
    return !inShifts() || stabling.isEmpty() || stablingNodes.get(node);
  }

  /** What each turn is, and what it costs. */
  public Turns turns() {
    return turns;
  }

  /** The price of each shift, besides its travel. A rest is free. */
  public double shiftCost() {
    return shiftCost;
  }

  /** The price of each shift of one vehicle: its own, or else the instance's. */
  public double shiftCost(int vehicle) {
    return vehicle < fleet().size()
        ? fleet().get(vehicle).shiftCost().orElse(shiftCost)
        : shiftCost;
  }

  /** What a vehicle's crossings cost, as a multiple of their edges' costs. Turns cost all alike. */
  public double costFactor(int vehicle) {
    return vehicle < fleet().size() ? fleet().get(vehicle).costFactor() : 1;
  }

  /** What outputs call a unit of cost, if the instance names one. It has no effect on a plan. */
  public Optional<String> costUnit() {
    return costUnit.isEmpty() ? Optional.empty() : Optional.of(costUnit);
  }

  public Dates dates() {
    return dates;
  }

  public List<Edge> edges() {
    return edges;
  }

  /** The ids of the nodes, by index, as edges and files give them. See {@link #label}. */
  public List<String> nodes() {
    return network.nodes;
  }

  /** The stations of which more than the id is known, in the order of the nodes. */
  public List<Station> stations() {
    return stations.described;
  }

  /** The station at a node; one with only an id where no more is known. */
  public Station station(int node) {
    return stations.byNode.get(node);
  }

  /**
   * What outputs call a node: its station's name, or else its id. No two nodes have the same label:
   * a name that is shared gets the id in brackets.
   */
  public String label(int node) {
    return stations.labels.get(node);
  }

  /** What outputs call an edge: {@code Almelo - Hengelo}. */
  public String edgeLabel(int edge) {
    return label(from(edge)) + " - " + label(to(edge));
  }

  /** What outputs call a requirement: its edge, with its name unless that is the default. */
  public String label(Requirement requirement) {
    return edgeLabel(requirement.edge())
        + (requirement.stated().isPlain() ? "" : " (" + requirement.name() + ")");
  }

  /** The index of the node with this id. */
  public OptionalInt nodeIndex(String node) {
    return network.nodeIndex(node);
  }

  /** The index of the edge with this id. */
  public OptionalInt edgeIndex(String id) {
    return network.edgeIndex(id);
  }

  public int from(int edge) {
    return network.from[edge];
  }

  public int to(int edge) {
    return network.to[edge];
  }

  /** Where a vehicle at one end of an edge arrives by crossing it. */
  public int otherEnd(int edge, int node) {
    return from(edge) == node ? to(edge) : from(edge);
  }

  /** The edges at a node, in file order. A loop is listed once. */
  public List<Integer> edgesAt(int node) {
    return network.edgesAt.get(node);
  }

  public double cost(int edge) {
    return edges.get(edge).cost();
  }

  /** How much of the range a crossing uses if it inspects; by default the edge's cost. */
  public double time(int edge) {
    return edges.get(edge).time().orElse(cost(edge));
  }

  /** How much of the range a crossing uses in transit; by default its {@link #time}. */
  public double transit(int edge) {
    return edges.get(edge).transit().orElse(time(edge));
  }

  /** The {@link #time(int)} of an edge, or longer if a vehicle's own speed asks for it. */
  public double time(int vehicle, int edge) {
    return vehicle < fleet().size() ? fleet().get(vehicle).time(edges.get(edge)) : time(edge);
  }

  /** The {@link #transit(int)} of an edge, or longer if a vehicle's own speed asks for it. */
  public double transit(int vehicle, int edge) {
    return vehicle < fleet().size()
        ? Vehicle.atMost(fleet().get(vehicle).transitSpeed(), edges.get(edge), transit(edge))
        : transit(edge);
  }

  /** The programmes of all requirements, as they are first mentioned. */
  public List<String> programmes() {
    return requirements.programmes;
  }

  /** Whether a vehicle has the equipment for a requirement, wherever it {@link #mayCross}. */
  public boolean measures(int vehicle, Requirement requirement) {
    return vehicle >= fleet().size() || fleet().get(vehicle).measures(requirement.programme());
  }

  /** The requirements for which a crossing of a vehicle's shift is a pass; none in transit. */
  public List<Requirement> recorded(int vehicle, Shift shift, int crossing) {
    if (!shift.inspects(crossing)) {
      return List.of();
    }
    List<Requirement> ofEdge = requirements(shift.edge(crossing));
    Optional<List<String>> names = shift.records(crossing);
    return names.isEmpty() && !features.contains(Feature.PROGRAMMES)
        ? ofEdge
        : ofEdge.stream()
            .filter(each -> measures(vehicle, each))
            .filter(each -> names.isEmpty() || names.get().contains(each.name()))
            .toList();
  }

  /** What the edges must be inspected for, in the order of the edges. */
  public List<Requirement> requirements() {
    return requirements.all;
  }

  /** The requirements of one edge; none for an edge that is for travel only. */
  public List<Requirement> requirements(int edge) {
    return requirements.byEdge.get(edge);
  }

  /** The requirement of an edge that has this name. */
  public Optional<Requirement> requirement(int edge, String name) {
    return requirements(edge).stream().filter(each -> each.name().equals(name)).findFirst();
  }

  /** Whether two edges have the same rules and requirements, whatever their costs and times. */
  public boolean areAlike(int edge, int other) {
    return edges.get(edge).isCrossedLike(edges.get(other)) && requirements.areAlike(edge, other);
  }

  /** The shortest period of an edge, in a cycle at most {@link #days}; 0 if it has none. */
  public int period(int edge) {
    int shortest = 0;
    for (Requirement each : requirements(edge)) {
      if (each.period() > 0 && (shortest == 0 || each.period() < shortest)) {
        shortest = each.period();
      }
    }
    return shortest;
  }

  /** Whether a plan that never inspects the edge is invalid, rather than late. */
  public boolean mustCross(int edge) {
    for (Requirement each : requirements(edge)) {
      if (each.isMust()) {
        return true;
      }
    }
    return false;
  }

  /** The most {@link Requirement#passes} that any period of the edge asks for. */
  public int passes(int edge) {
    int most = 0;
    for (Requirement each : requirements(edge)) {
      most = Math.max(most, each.passes());
    }
    return most;
  }

  /** The price of one late day by the edge's own period. */
  public double penalty(int edge) {
    return edges.get(edge).penalty().orElse(penalty);
  }

  /** Whether the edge is closed on a day, counted from 0. */
  public boolean isClosed(int edge, int day) {
    List<Integer> closed = edges.get(edge).closedDays();
    return !closed.isEmpty() && Collections.binarySearch(closed, day + 1) >= 0;
  }

  /** The optional rules that restrict this instance's plans. */
  public Set<Rule> rules() {
    Set<Rule> rules = EnumSet.noneOf(Rule.class);
    if (edges.stream().anyMatch(edge -> !edge.closedDays().isEmpty())) {
      rules.add(Rule.CLOSED_DAYS);
    }
    if (!starts.isEmpty()) {
      rules.add(Rule.START_STATIONS);
    }
    if (maxRest.orElse(days) < days) {
      rules.add(Rule.REST_CAP);
    }
    return rules;
  }

  /** What a plug-in must declare to be handed this instance. */
  public Set<Feature> features() {
    return features;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && name.equals(that.name)
        && days == that.days
        && vehicles == that.vehicles
        && Double.compare(penalty, that.penalty) == 0
        && targetPenalty.equals(that.targetPenalty)
        && maxRest.equals(that.maxRest)
        && starts.equals(that.starts)
        && range.equals(that.range)
        && stabling.equals(that.stabling)
        && Double.compare(shiftCost, that.shiftCost) == 0
        && costUnit.equals(that.costUnit)
        && turns.equals(that.turns)
        && operating.equals(that.operating)
        && dates.equals(that.dates)
        && stations().equals(that.stations())
        && edges.equals(that.edges);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, days, vehicles, edges);
  }

  @Override
  public String toString() {
    return name
        + ": "
        + days
        + " days, "
        + vehicles
        + " vehicles, penalty "
        + penalty
        + (maxRest.isPresent() ? ", max rest " + maxRest.getAsInt() : "")
        + (starts.isEmpty() ? "" : ", starts " + starts)
        + (range.isPresent() ? ", range " + range.getAsDouble() : "")
        + (stabling.isEmpty() ? "" : ", stabling " + stabling)
        + (shiftCost == 0 ? "" : ", shift cost " + shiftCost)
        + (turns.areStated() ? ", " + turns : "")
        + operating
        + (stations().isEmpty()
            ? ""
            : ", stations " + (stations().size() <= 20 ? stations() : stations().size()))
        + ", edges "
        + (edges.size() <= 20 ? edges : edges.size());
  }
}

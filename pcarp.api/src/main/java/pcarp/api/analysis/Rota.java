package pcarp.api.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Shift;

/**
 * A plan as those who carry it out see it: what each crew does, and how each edge stands. Days,
 * vehicles and edges count from 0. Parts are worked out when first asked for, and threads may share
 * them.
 */
public final class Rota {
  private static final Comparator<Standing> WORST_FIRST =
      Comparator.comparingInt((Standing each) -> -each.allLateDays())
          .thenComparingInt(each -> each.spareDays().orElse(Integer.MAX_VALUE))
          .thenComparingInt(each -> each.longestInterval().orElse(0));

  private final Plan plan;
  private @Nullable List<Crew> crews;
  private @Nullable List<Map<Crew, List<Integer>>> passes;

  private Rota(Plan plan) {
    this.plan = plan;
  }

  public static Rota of(Plan plan) {
    return new Rota(plan);
  }

  public Plan plan() {
    return plan;
  }

  /**
   * One for each vehicle.
   *
   * @throws PcarpException if the plan breaks a rule, since nobody should be handed it
   */
  public synchronized List<Crew> crews() {
    if (crews == null) {
      if (!plan.check().isValid()) {
        throw new PcarpException(
            PcarpException.Kind.NO_PLAN,
            "A plan that breaks a rule makes no rota. " + plan.check().brokenRules().get(0),
            null);
      }
      Itineraries itineraries = new Itineraries(plan.instance());
      crews =
          IntStream.range(0, plan.routes().size())
              .mapToObj(vehicle -> new Crew(plan, vehicle, itineraries))
              .toList();
    }
    return crews;
  }

  /** Every day of every crew, crew by crew. */
  public Iterable<Duty> duties() {
    return () -> crews().stream().flatMap(crew -> crew.duties().stream()).iterator();
  }

  /** The work of the whole fleet. */
  public Work work() {
    return Work.sum(crews().stream().map(Crew::work).toList());
  }

  /** How many crossings the whole fleet makes. */
  public long crossings() {
    return plan.routes().stream()
        .flatMap(route -> route.shifts().stream())
        .mapToLong(Shift::crossings)
        .sum();
  }

  /** How many times the whole fleet reverses, where the instance states turns. */
  public long reversals() {
    return plan.instance().turns().areStated()
        ? crews().stream()
            .flatMap(crew -> crew.duties().stream())
            .mapToLong(duty -> duty.reversals().size())
            .sum()
        : 0;
  }

  /** The vehicle-days that are not days off. */
  public long availableDays() {
    return crews().stream().mapToLong(Crew::availableDays).sum();
  }

  /** The crews that inspect an edge, in the fleet's order, each with the days on which it does. */
  public synchronized Map<Crew, List<Integer>> passes(int edge) {
    if (passes == null) {
      List<Map<Crew, List<Integer>>> byEdge = new ArrayList<>();
      plan.instance().edges().forEach(any -> byEdge.add(new LinkedHashMap<>()));
      for (Duty duty : duties()) {
        for (int index : duty.inspectedEdges()) {
          byEdge.get(index).computeIfAbsent(duty.crew(), any -> new ArrayList<>()).add(duty.day());
        }
      }
      byEdge.forEach(byCrew -> byCrew.replaceAll((crew, days) -> List.copyOf(days)));
      passes = byEdge;
    }
    return Collections.unmodifiableMap(passes.get(edge));
  }

  /** How an edge stands, even in a plan that breaks a rule. */
  public Standing standing(int edge) {
    return Standing.of(plan, edge);
  }

  /**
   * All edges: the latest first, and then those with the fewest days to spare, and the shortest
   * periods.
   */
  public List<Standing> standings() {
    return inFileOrder().sorted(WORST_FIRST).toList();
  }

  /** The edges that are overdue on the first morning or will be late, worst first. */
  public List<Standing> late() {
    return inFileOrder().filter(Standing::isLate).sorted(WORST_FIRST).toList();
  }

  private Stream<Standing> inFileOrder() {
    return IntStream.range(0, plan.instance().edges().size()).mapToObj(this::standing);
  }
}

package pcarp.api.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Shift;

/**
 * A plan as those who carry it out see it: what each crew does, and how each requirement stands.
 * Days, vehicles and edges count from 0. Parts are worked out when first asked for, and threads may
 * share them.
 */
public final class Rota {
  private static final Comparator<Standing> WORST_FIRST =
      Comparator.comparingInt((Standing each) -> -each.allLateDays())
          .thenComparingInt(each -> each.spareDays().orElse(Integer.MAX_VALUE))
          .thenComparingInt(each -> each.longestInterval().orElse(0));

  private final Plan plan;
  private final boolean isDraft;
  private final Function<Requirement, Optional<Cause>> causes;
  private @Nullable List<Crew> crews;
  private @Nullable List<Standing> standings;
  private @Nullable List<Map<Crew, List<Integer>>> passes;

  private Rota(Plan plan, boolean isDraft, Function<Requirement, Optional<Cause>> causes) {
    this.plan = plan;
    this.isDraft = isDraft;
    this.causes = causes;
  }

  /** One that knows no {@link #cause}, as those of the service {@link Rotas} do. */
  public static Rota of(Plan plan) {
    return of(plan, any -> Optional.empty());
  }

  /** One that asks a function why a late requirement is late. */
  public static Rota of(Plan plan, Function<Requirement, Optional<Cause>> causes) {
    return new Rota(plan, false, causes);
  }

  /** The same for a plan that is still being changed, and so has its crews whatever it breaks. */
  public Rota asDraft() {
    return new Rota(plan, true, causes);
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
      if (!isDraft && !plan.check().isValid()) {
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

  /** The crews that make a requirement's passes, in the fleet's order, each with its days. */
  public synchronized Map<Crew, List<Integer>> passes(Requirement requirement) {
    if (passes == null) {
      List<Map<Crew, List<Integer>>> found = new ArrayList<>();
      plan.instance().requirements().forEach(any -> found.add(new LinkedHashMap<>()));
      for (Duty duty : duties()) {
        for (Requirement due : duty.served()) {
          found
              .get(due.index())
              .computeIfAbsent(duty.crew(), any -> new ArrayList<>())
              .add(duty.day());
        }
      }
      found.forEach(byCrew -> byCrew.replaceAll((crew, days) -> List.copyOf(days)));
      passes = found;
    }
    return Collections.unmodifiableMap(passes.get(requirement.index()));
  }

  /** The same for a row of a table, which may be about track for travel only. */
  public Map<Crew, List<Integer>> passes(Standing standing) {
    return standing.requirement().map(this::passes).orElse(Map.of());
  }

  /** How a requirement stands, even in a plan that breaks a rule. */
  public Standing standing(Requirement requirement) {
    return Standing.of(plan, requirement);
  }

  /** The worst of an edge's {@link #standings(int)}. */
  public Standing standing(int edge) {
    return Collections.min(standings(edge), WORST_FIRST);
  }

  /** One for each requirement of an edge, or else one for the edge itself. */
  public List<Standing> standings(int edge) {
    List<Requirement> all = plan.instance().requirements(edge);
    return all.isEmpty()
        ? List.of(Standing.notDue(edge, Optional.empty()))
        : all.stream().map(this::standing).toList();
  }

  /**
   * Those of all edges: the latest first, and then those with the fewest days to spare, and the
   * shortest periods.
   */
  public List<Standing> standings() {
    return inFileOrder().sorted(WORST_FIRST).toList();
  }

  /** Those of all edges, as the instance lists them. */
  public synchronized Stream<Standing> inFileOrder() {
    if (standings == null) {
      standings =
          IntStream.range(0, plan.instance().edges().size())
              .mapToObj(this::standings)
              .flatMap(List::stream)
              .toList();
    }
    return standings.stream();
  }

  /** The requirements that are overdue on the first morning or will be late, worst first. */
  public List<Standing> late() {
    return inFileOrder().filter(Standing::isLate).sorted(WORST_FIRST).toList();
  }

  /**
   * The rules that force some of a requirement's late days. Empty where none is proved to, as when
   * the fleet is short of time and might as well have left other track late. On a national network
   * the first answer may take seconds.
   */
  public Optional<Cause> cause(Standing standing) {
    return standing.requirement().filter(any -> standing.lateDays() > 0).flatMap(causes);
  }

  /** One for each of the instance's programmes, in their order. */
  public List<ProgrammeTotal> programmes() {
    Map<String, List<Standing>> byProgramme = new LinkedHashMap<>();
    for (Requirement due : plan.instance().requirements()) {
      byProgramme.computeIfAbsent(due.programme(), any -> new ArrayList<>()).add(standing(due));
    }
    return byProgramme.entrySet().stream()
        .map(each -> ProgrammeTotal.of(each.getKey(), each.getValue()))
        .toList();
  }
}

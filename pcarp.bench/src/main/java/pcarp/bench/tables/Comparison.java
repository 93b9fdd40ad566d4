package pcarp.bench.tables;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import pcarp.bench.folder.Campaign;
import pcarp.bench.folder.Method;
import pcarp.bench.folder.Result;
import pcarp.bench.folder.Run;
import pcarp.bench.folder.Subject;

/** A campaign's results so far, set against each other. */
public final class Comparison {
  private static final double ROUNDING = 1e-9;

  private record Place(Subject subject, Method method) {}

  /** A plan under the 2014 rule solves a harder problem than one under the 2016 rule. */
  private record Problem(Subject subject, String closing) {}

  private final Campaign campaign;
  private final Map<String, Result> results;
  private final Yardstick reference;
  private final Map<Place, Cell> cells = new HashMap<>();
  private final Map<Problem, Double> best = new HashMap<>();

  /** Compares results, which are given by their run's id. */
  public Comparison(Campaign campaign, Map<String, Result> results, Yardstick reference) {
    this.campaign = campaign;
    this.results = new HashMap<>(results);
    this.reference = reference;
    for (Subject subject : campaign.subjects()) {
      for (Method method : campaign.methods()) {
        Cell cell = Cell.of(runs(subject, method).flatMap(run -> result(run).stream()));
        cells.put(new Place(subject, method), cell);
        for (Result result : cell.withPlans()) {
          best.merge(new Problem(subject, result.closing()), result.cost(), Math::min);
        }
      }
    }
  }

  private Stream<Run> runs(Subject subject, Method method) {
    return campaign.seeds().stream().map(seed -> new Run(subject, method, seed));
  }

  Campaign campaign() {
    return campaign;
  }

  Yardstick reference() {
    return reference;
  }

  /** The runs with a result, by instance, method and seed. */
  List<Run> finished() {
    return campaign.subjects().stream()
        .flatMap(subject -> campaign.methods().stream().flatMap(method -> runs(subject, method)))
        .filter(run -> results.containsKey(run.id()))
        .toList();
  }

  Optional<Result> result(Run run) {
    return Optional.ofNullable(results.get(run.id()));
  }

  Cell cell(Subject subject, Method method) {
    return requireNonNull(cells.get(new Place(subject, method)));
  }

  /** How far a result is above the cheapest plan of any run on the same problem. */
  OptionalDouble aboveBest(Subject subject, Result result) {
    Double least = best.get(new Problem(subject, result.closing()));
    return least == null ? OptionalDouble.empty() : excess(result.cost(), least);
  }

  boolean isBest(Subject subject, Result result) {
    return aboveBest(subject, result).orElse(1) == 0;
  }

  /** (Z - Z_reference) / Z_reference, where both have a plan. */
  OptionalDouble deviation(Subject subject, Method method, Result result) {
    Optional<Method> counterpart = reference.counterpart(method);
    if (counterpart.isEmpty()) {
      return aboveBest(subject, result);
    }
    return cell(subject, counterpart.get())
        .median()
        .map(base -> excess(result.cost(), base.cost()))
        .orElse(OptionalDouble.empty());
  }

  static OptionalDouble excess(double cost, double base) {
    if (Double.isFinite(base) && Math.abs(cost - base) <= ROUNDING * base) {
      return OptionalDouble.of(0);
    }
    double excess = (cost - base) / base;
    return Double.isFinite(excess) ? OptionalDouble.of(excess) : OptionalDouble.empty();
  }
}

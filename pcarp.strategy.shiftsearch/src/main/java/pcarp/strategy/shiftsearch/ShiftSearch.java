package pcarp.strategy.shiftsearch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import pcarp.api.Options;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Setting;
import pcarp.api.plugin.Strategy;
import pcarp.strategy.shiftsearch.anneal.MultiStartSearch;
import pcarp.strategy.shiftsearch.anneal.SearchBudget;
import pcarp.strategy.shiftsearch.move.Operators;
import pcarp.strategy.shiftsearch.move.Operators.Deployed;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.toolkit.RuinOperator;
import pcarp.toolkit.TaskGraph;

/** The search in shifts, on every core and with no solver. */
@Component(service = Strategy.class)
@Named(value = "shift-search", description = "search, in shifts: ruin and recreate under annealing")
public final class ShiftSearch extends ShiftStrategy {
  /** Threads are cut down to what fits in one of so many parts of the heap. */
  private static final int HEAP_PARTS = 2;

  private static final double FIRST_PLAN_SLICES = 20;

  // About what one thread holds.
  private static final long BYTES_PER_VEHICLE_DAY = 2_000;
  private static final long BYTES_PER_PASS = 300;
  private static final long CACHE_BYTES_PER_PLACE = 50_000;
  private static final long MOST_CACHE_BYTES = 200L << 20;

  /** In order of name, so that a seed repeats whichever was deployed first. */
  private volatile List<Deployed> deployed = List.of();

  @Override
  public Optional<String> variantOf() {
    return Optional.of("search");
  }

  @Override
  public List<Setting> settings() {
    return new Parameters(Options.defaults()).settings();
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  synchronized void addOperator(RuinOperator operator, Map<String, Object> properties) {
    Object name = properties.getOrDefault(Named.PREFIX_ + "named", operator.getClass().getName());
    deployed =
        Stream.concat(deployed.stream(), Stream.of(new Deployed(name.toString(), operator)))
            .sorted(Comparator.comparing(Deployed::name))
            .toList();
  }

  synchronized void removeOperator(RuinOperator operator) {
    deployed = deployed.stream().filter(each -> each.operator() != operator).toList();
  }

  @Override
  void solve(Run run, List<Subproblem> parts) {
    int threads = threads(run, parts.get(0).problem().graph());
    SplittableRandom seeds = new SplittableRandom(run.options().seed());
    try (Operators operators = new Operators(run, () -> deployed)) {
      List<TimeSlices.Work> searches = new ArrayList<>();
      for (int i = 0; i < Math.max(threads, parts.size()); i++) {
        Subproblem part = parts.get(i % parts.size());
        long seed = seeds.nextLong();
        searches.add(turn -> search(run, part, operators, seed, turn));
      }
      TimeSlices.run(threads, searches);
    }
  }

  private static int threads(Run run, TaskGraph graph) {
    long bytes =
        BYTES_PER_VEHICLE_DAY * graph.instance().vehicles() * graph.instance().days()
            + BYTES_PER_PASS * graph.passes()
            + Math.min(MOST_CACHE_BYTES, CACHE_BYTES_PER_PLACE * graph.track().places());
    long room = Runtime.getRuntime().maxMemory() / HEAP_PARTS / bytes;
    return (int) Math.max(1, Math.min(run.options().threads(), room));
  }

  private static void search(
      Run run, Subproblem part, Operators operators, long seed, TimeSlices.Turn turn) {
    AtomicBoolean constructed = new AtomicBoolean();
    BooleanSupplier abandoned =
        () -> {
          // The job has no plan until each part has one, so that work has long turns.
          turn.passOnAfter(constructed.get() ? part.share() : FIRST_PLAN_SLICES);
          return turn.anotherFailed();
        };
    SearchBudget budget = new SearchBudget(run, abandoned, System::nanoTime);
    MultiStartSearch search =
        new MultiStartSearch(run, part.problem(), part.incumbent(), seed, budget, operators);
    if (part.incumbent().best().isEmpty()) {
      search.construct(Optional.of("construct"));
    }
    constructed.set(true);
    search.search();
  }
}

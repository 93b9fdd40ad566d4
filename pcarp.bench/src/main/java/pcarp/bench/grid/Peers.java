package pcarp.bench.grid;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Options;
import pcarp.bench.folder.Method;
import pcarp.bench.folder.Terms;

/** {@code auto} beside what one would use without it, which gets thirty times as long. */
final class Peers implements Preset {
  private static final Duration USUAL = Duration.ofSeconds(30);
  private static final int HANDICAP = 30;
  private static final List<String> OPEN_SOLVERS = List.of("cpsat", "scip", "highs");

  @Override
  public String reference() {
    return "";
  }

  @Override
  public boolean asPublished() {
    return false;
  }

  @Override
  public List<Method> methods(int threads, Optional<Duration> step, List<String> solvers) {
    Duration time = step.orElse(USUAL);
    Options limits = Options.defaults().withThreads(threads).withTimeLimit(time);
    List<Method> methods = new ArrayList<>();
    for (String solver : solvers.contains("") ? OPEN_SOLVERS : solvers) {
      methods.add(method("mip", "2016", solver, limits));
    }
    methods.add(method("e-rf-na", "", "", limits));
    methods.add(method("auto", "", "", limits.withTimeLimit(time.dividedBy(HANDICAP))));
    return methods;
  }

  private static Method method(String strategy, String model, String solver, Options limits) {
    return new Method("", strategy, model, solver, Map.of(), Terms.of(limits));
  }
}

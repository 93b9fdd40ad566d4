package pcarp.lib.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcarp.api.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a single solve. */
public final class SolveArguments {
  @Option(names = "--model", paramLabel = "NAME", description = "One of pcarp:models.")
  @Nullable String model;

  @Option(names = "--solver", paramLabel = "NAME", description = "One of pcarp:solvers.")
  @Nullable String solver;

  @Mixin LimitArguments limits = new LimitArguments();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random choices. Default 1.")
  @Nullable Long seed;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A plug-in's own setting, such as rins.frequency=50. May repeat.")
  List<String> settings = new ArrayList<>();

  /** These options, over the caller's defaults. */
  public Options options(Caller caller) {
    Options options =
        new Given<>(limits.over(caller.defaults(limits.asPublished)))
            .with(model, Options::withModel)
            .with(solver, Options::withSolver)
            .with(seed, Options::withSeed)
            .value();
    for (String setting : settings) {
      Map.Entry<String, String> pair = Values.pair("--set", setting, "rins.frequency=50");
      options = options.withSetting(pair.getKey(), pair.getValue());
    }
    return options;
  }
}

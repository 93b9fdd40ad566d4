package pcarp.bench;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import pcarp.api.Options;
import pcarp.api.Status;
import pcarp.bench.folder.Campaign;
import pcarp.bench.folder.Method;
import pcarp.bench.folder.Result;
import pcarp.bench.folder.Subject;
import pcarp.bench.folder.Terms;

/** Campaigns and results that are made up for a test. */
public final class Samples {
  private Samples() {}

  public static Method method(String strategy, String model) {
    Map<String, String> limits = Terms.of(Options.defaults().withThreads(1));
    return new Method(strategy + "." + model, strategy, model, "highs", Map.of(), limits);
  }

  /** A campaign on one instance, with the seeds from 1. */
  public static Campaign campaign(String instance, int seeds, Method... methods) {
    return new Campaign(
        Map.of(),
        List.of(new Subject("net", instance, instance)),
        List.of(methods),
        LongStream.rangeClosed(1, seeds).boxed().toList(),
        "",
        "bench " + instance,
        "2027-01-04T09:00:00Z",
        List.of("pcarp.api 1.0.0"));
  }

  public static Result costing(double cost, String closing) {
    return new Result(
        Status.FEASIBLE,
        OptionalDouble.of(cost),
        OptionalDouble.of(0.9 * cost),
        2,
        "",
        "",
        "search",
        closing,
        List.of(new Result.Step(1, cost)),
        "",
        "a machine");
  }

  public static Result without(Status status) {
    return Result.without(status, OptionalDouble.empty(), Duration.ofSeconds(3), "why", "");
  }
}

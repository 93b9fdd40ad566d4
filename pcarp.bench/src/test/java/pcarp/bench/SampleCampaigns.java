package pcarp.bench;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import pcarp.api.Options;
import pcarp.api.Status;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.bench.campaign.RunLimits;
import pcarp.bench.campaign.RunResult;

/** Campaigns and results that are made up for a test. */
public final class SampleCampaigns {
  private SampleCampaigns() {}

  public static CampaignMethod method(String strategy, String model) {
    Map<String, String> limits = RunLimits.of(Options.defaults().withThreads(1));
    return new CampaignMethod(
        strategy + "." + model, strategy, model, "highs", Map.of(), limits, "");
  }

  /** A campaign on one instance, with the seeds from 1. */
  public static Campaign campaign(String instance, int seeds, CampaignMethod... methods) {
    return new Campaign(
        Map.of(),
        List.of(new CampaignInstance("net", instance, instance)),
        List.of(methods),
        LongStream.rangeClosed(1, seeds).boxed().toList(),
        "",
        "bench " + instance,
        "2027-01-04T09:00:00Z",
        List.of("pcarp.api 1.0.0"));
  }

  public static RunResult costing(double cost, String closing) {
    return new RunResult(
        Status.FEASIBLE,
        OptionalDouble.of(cost),
        OptionalDouble.of(0.9 * cost),
        2,
        "",
        "",
        "search",
        closing,
        List.of(new RunResult.Improvement(1, cost)),
        "",
        "a machine");
  }

  public static RunResult without(Status status) {
    return RunResult.without(status, OptionalDouble.empty(), Duration.ofSeconds(3), "why", "");
  }
}

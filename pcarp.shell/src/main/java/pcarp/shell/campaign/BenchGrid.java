package pcarp.shell.campaign;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pcarp.api.Options;
import pcarp.bench.api.CampaignGrid;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.lib.arguments.LimitArguments;
import pcarp.lib.arguments.Values;
import pcarp.shell.session.Console;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a campaign runs. */
public final class BenchGrid {
  @Option(
      names = "--instances",
      paramLabel = "LIST",
      arity = "1..*",
      description = "Names or files, with commas and ranges: gdb1..gdb23,val4.")
  List<String> instances = new ArrayList<>();

  @Option(
      names = {"--strategies", "--strategy"},
      paramLabel = "LIST",
      description = "Such as e-rf-na,auto. Default auto.")
  List<String> strategies = new ArrayList<>();

  @Option(
      names = {"--models", "--model"},
      paramLabel = "LIST",
      description = "Of pcarp:models.")
  List<String> models = new ArrayList<>();

  @Option(
      names = {"--solvers", "--solver"},
      paramLabel = "LIST",
      description = "Of pcarp:solvers.")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = {"--seeds", "--seed"},
      paramLabel = "LIST",
      description = "Such as 1..3. Default 1.")
  List<String> seeds = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=LIST",
      description = "A plug-in's setting. A list adds an axis: rins.frequency=10,50,100.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "thesis: the 17 methods of Oliveira (2017) on gdb1..gdb23, as published."
              + " peers: auto for 1 s beside the open solvers and e-rf-na for 30 s.")
  @Nullable String preset;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "Scale the preset's limits so that all of it takes this long at most.")
  @Nullable Duration budget;

  @Mixin LimitArguments limits = new LimitArguments();
  @Mixin InstanceArguments shape = new InstanceArguments();

  public CampaignGrid grid(Console console) {
    Map<String, String> axes = new TreeMap<>();
    for (String setting : settings) {
      Map.Entry<String, String> pair = Values.pair("--set", setting, "rins.frequency=10,50");
      axes.merge(pair.getKey(), pair.getValue(), (first, more) -> first + "," + more);
    }
    Options options =
        shape.withClosing(limits.over(console.shell().defaults(limits.asPublished())));
    for (Map.Entry<String, String> axis : axes.entrySet()) {
      options = options.withSetting(axis.getKey(), axis.getValue());
    }
    return new CampaignGrid(
        instances,
        strategies,
        models,
        solvers,
        seeds,
        options,
        limits.threads(),
        shape.options(),
        console.folder(),
        Optional.ofNullable(preset),
        Optional.ofNullable(budget));
  }
}

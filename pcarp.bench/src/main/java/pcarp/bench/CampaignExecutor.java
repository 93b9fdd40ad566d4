package pcarp.bench;

import java.util.List;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.io.Documents;
import pcarp.api.planner.Planner;
import pcarp.bench.api.CampaignGrid;
import pcarp.bench.api.Campaigns;
import pcarp.bench.api.ExecutionOptions;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.folder.CampaignFolder;
import pcarp.bench.folder.FolderLock;
import pcarp.bench.grid.CoreAllocation;
import pcarp.bench.grid.Differences;
import pcarp.bench.grid.ExpandedGrid;
import pcarp.bench.grid.MethodValidation;
import pcarp.bench.local.LocalRuns;
import pcarp.bench.runs.ResultCollector;
import pcarp.bench.runs.RunExecutor;
import pcarp.bench.slurm.Slurm;
import pcarp.bench.slurm.SlurmRequest;
import pcarp.bench.slurm.SlurmRuns;
import pcarp.bench.tables.CampaignReport;
import pcarp.bench.tables.Comparison;
import pcarp.bench.tables.MethodTable;
import pcarp.bench.tables.ReferenceMethod;
import pcarp.bench.tables.ResultsCsv;
import pcarp.lib.text.Words;

/** Opens or starts a campaign, makes the runs that are missing, and writes the tables. */
final class CampaignExecutor {
  private final Planner planner;
  private final Documents documents;
  private final Installation installation;
  private final CoreAllocation cores =
      new CoreAllocation(Runtime.getRuntime().availableProcessors());
  private final ExecutionOptions execution;
  private final Campaigns.Watcher watcher;
  private final CampaignFolder folder;

  CampaignExecutor(
      Planner planner,
      Documents documents,
      Installation installation,
      ExecutionOptions execution,
      Campaigns.Watcher watcher) {
    this.planner = planner;
    this.documents = documents;
    this.installation = installation;
    this.execution = execution;
    this.watcher = watcher;
    this.folder = new CampaignFolder(execution.folder());
  }

  Campaigns.CampaignSummary run(Optional<CampaignGrid> grid) {
    if (execution.parallel().orElse(1) < 1) {
      throw PcarpException.badInput(
          "--parallel is " + execution.parallel().getAsInt() + ". It must be 1 or more.");
    }
    execution.slurm().ifPresent(Slurm::checkOptions);
    Optional<ExpandedGrid> expanded = grid.map(this::propose);
    if (execution.scope() == ExecutionOptions.Scope.NONE) {
      // It takes no lock, so that the tables of a campaign can be made while it runs.
      return summary(collector(stored(expanded)), Optional.empty());
    }
    // Whatever can be refused is refused before the folder is made.
    Optional<Campaign> fresh = expanded.filter(p -> !folder.hasCampaign()).map(this::settle);
    if (fresh.isEmpty()) {
      stored(expanded);
    }
    try (FolderLock lock = folder.lock(watcher::notice)) {
      if (fresh.isPresent() && !folder.hasCampaign()) {
        start(fresh.get(), expanded.orElseThrow());
        return work(fresh.get());
      }
      return work(fresh.isPresent() ? stored(expanded) : folder.campaign());
    }
  }

  private ExpandedGrid propose(CampaignGrid grid) {
    int threads = threads(grid);
    int parallel =
        execution.slurm().isPresent()
            ? execution.parallel().orElse(1)
            : grid.budget().isEmpty()
                ? 1
                : cores.parallel(threads, execution.parallel(), notice -> {});
    return new ExpandedGrid(grid, threads, parallel, documents, watcher::notice);
  }

  private int threads(CampaignGrid grid) {
    if (folder.hasCampaign()) {
      int stored = folder.campaign().threads();
      if (grid.threads().orElse(stored) == stored) {
        return stored;
      }
    }
    if (execution.slurm().isPresent() || (grid.preset().isPresent() && grid.threads().isEmpty())) {
      return grid.threads().orElse(1);
    }
    return cores.threads(grid.threads(), execution.parallel(), watcher::notice);
  }

  private Campaign settle(ExpandedGrid expanded) {
    folder.checkUnused();
    if (execution.slurm().isPresent()) {
      SlurmRuns.checkCluster();
    }
    Campaign campaign =
        expanded.settle(planner, execution, installation.software(), watcher::notice);
    referenceMethod(campaign);
    return campaign;
  }

  private void start(Campaign campaign, ExpandedGrid expanded) {
    folder.prepare();
    expanded
        .instances()
        .forEach(
            (instance, content) ->
                documents.save(content, folder.instance(instance), notice -> {}));
    folder.save(campaign);
  }

  /** The folder's campaign, provided that it is the one proposed. */
  private Campaign stored(Optional<ExpandedGrid> expanded) {
    Campaign campaign = folder.campaign();
    expanded.ifPresent(p -> Differences.check(folder.root(), campaign, this::instance, p));
    return campaign;
  }

  private Instance instance(CampaignInstance instance) {
    return RunExecutor.instance(folder, instance, documents);
  }

  private ReferenceMethod referenceMethod(Campaign campaign) {
    return new ReferenceMethod(campaign, execution.reference().orElse(campaign.reference()));
  }

  private ResultCollector collector(Campaign campaign) {
    ResultCollector collector =
        new ResultCollector(folder, campaign, referenceMethod(campaign), documents, watcher);
    collector.load(execution.scope());
    return collector;
  }

  private Campaigns.CampaignSummary work(Campaign campaign) {
    folder.prepare();
    if (!SlurmRuns.mayBeActive(folder)) {
      folder.sweep();
    }
    ResultCollector collector = collector(campaign);
    SlurmRuns slurm = new SlurmRuns(folder, collector);
    boolean interrupted = false;
    try {
      if (!collector.missing().isEmpty()) {
        make(campaign, collector, slurm);
      }
    } catch (InterruptedException e) {
      interrupted = true;
    } catch (PcarpException e) {
      interrupted = Thread.interrupted(); // an interrupt also breaks off a write
      if (!interrupted) {
        throw e;
      }
    }
    folder.finished(collector.missing()).forEach(collector::collect);
    int missing = collector.missing().size();
    String why =
        !interrupted
            ? "Slurm's tasks ended without them: see the logs in " + folder.root().resolve("slurm")
            : SlurmRuns.mayBeActive(folder)
                ? "The tasks go on in Slurm. " + slurm.advice()
                : "The campaign was stopped, and the same command goes on with it";
    return summary(
        collector,
        Optional.of("No result yet for " + Words.count(missing, "run") + ". " + why + ".")
            .filter(text -> missing > 0));
  }

  private void make(Campaign campaign, ResultCollector collector, SlurmRuns slurm)
      throws InterruptedException {
    MethodValidation.checkStillThere(campaign, collector.missing(), this::instance, planner);
    int runs = campaign.runs().size();
    int done = runs - collector.missing().size();
    if (done > 0) {
      watcher.notice("Going on from " + done + " of " + Words.count(runs, "run") + ".");
      if (!installation.software().equals(campaign.software())) {
        watcher.notice("The bundles or their versions are not those that started this campaign.");
      }
    }
    if (execution.slurm().isEmpty()) {
      slurm.checkIdle();
    }
    execution.sharePlugins().accept(folder.root());
    if (execution.slurm().isPresent()) {
      slurm.run(
          new SlurmRequest(
              execution.slurm().get(),
              execution.parallel(),
              installation.program(),
              this::instance));
    } else {
      int parallel = cores.parallel(campaign.threads(), execution.parallel(), watcher::notice);
      new LocalRuns(folder, collector, () -> installation.worker(folder)).run(parallel);
    }
  }

  private Campaigns.CampaignSummary summary(
      ResultCollector collector, Optional<String> unfinished) {
    Comparison comparison = collector.comparison();
    return new Campaigns.CampaignSummary(
        MethodTable.of(comparison),
        List.of(ResultsCsv.write(folder, comparison), CampaignReport.write(folder, comparison)),
        unfinished);
  }
}

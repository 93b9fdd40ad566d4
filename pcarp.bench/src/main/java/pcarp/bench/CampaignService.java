package pcarp.bench;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.PcarpException;
import pcarp.api.io.Documents;
import pcarp.api.planner.Planner;
import pcarp.bench.api.CampaignGrid;
import pcarp.bench.api.Campaigns;
import pcarp.bench.api.ExecutionOptions;
import pcarp.bench.folder.CampaignFolder;
import pcarp.bench.local.WorkerLoop;
import pcarp.bench.runs.RunExecutor;

/** The campaign service. */
@Component
public final class CampaignService implements Campaigns {
  private final Planner planner;
  private final Documents documents;
  private final Installation installation;

  @Activate
  public CampaignService(
      BundleContext context, @Reference Planner planner, @Reference Documents documents) {
    this.planner = planner;
    this.documents = documents;
    this.installation = new Installation(context);
  }

  @Override
  public CampaignSummary run(
      Optional<CampaignGrid> grid, ExecutionOptions execution, Watcher watcher) {
    return new CampaignExecutor(planner, documents, installation, execution, watcher).run(grid);
  }

  @Override
  public void serve(Path folder) {
    new WorkerLoop(new FileOutputStream(FileDescriptor.out))
        .serve(new FileInputStream(FileDescriptor.in), () -> runner(folder));
  }

  @Override
  public void runOne(Path folder, String run) {
    try {
      runner(folder).run(run);
    } catch (InterruptedException e) {
      throw new PcarpException(
          PcarpException.Kind.NO_PLAN, "The run " + run + " was stopped, and has no result.", e);
    }
  }

  private RunExecutor runner(Path folder) {
    return new RunExecutor(new CampaignFolder(folder), planner, documents);
  }
}

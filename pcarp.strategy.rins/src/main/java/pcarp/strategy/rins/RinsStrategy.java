package pcarp.strategy.rins;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import pcarp.api.mip.Capability;
import pcarp.api.mip.MipTask;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Setting;
import pcarp.api.plugin.Strategy;
import pcarp.lib.submip.WarmStarts;
import pcarp.lib.submip.WholeModelSolver;
import pcarp.lib.submip.Workers;

/**
 * The whole model from a plan, with relaxation induced neighbourhood search (Danna, Rothberg and Le
 * Pape 2005, as used in Oliveira 2017, section 4.3).
 */
@Component
@Named(value = "rins", description = "improves a plan where it and the relaxation disagree")
public final class RinsStrategy implements Strategy, InheritsFeatures {
  private static final Setting FREQUENCY =
      Setting.count("rins.frequency", 10, "the nodes from one RINS sub-MIP to the next");
  private static final Setting NODES =
      Setting.count("rins.nodes", 1000, "the most nodes in a RINS sub-MIP");

  @Override
  public List<Setting> settings() {
    return List.of(FREQUENCY, NODES);
  }

  @Override
  public boolean solvesModel() {
    return true;
  }

  @Override
  public Set<Capability> needs() {
    return Set.of(Capability.CONTINUOUS);
  }

  @Override
  public void solve(Run run) {
    MipTask.Rins settings =
        new MipTask.Rins(FREQUENCY.countIn(run.options()), NODES.countIn(run.options()));
    if (!WarmStarts.ensurePlan(run)) {
      return;
    }
    if (run.solver().capabilities().contains(Capability.RINS)) {
      WholeModelSolver.solve(run, task -> task.withRins(settings));
      return;
    }
    Workers.run(run, Workers.affordable(run), mips -> new RinsDives(run, mips, settings).repeat());
    if (!run.stopRequested()) {
      WholeModelSolver.solve(run, UnaryOperator.identity());
    }
  }
}

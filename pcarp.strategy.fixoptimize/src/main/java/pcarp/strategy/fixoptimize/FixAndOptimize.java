package pcarp.strategy.fixoptimize;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import pcarp.api.plugin.Driver;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;
import pcarp.lib.submip.WarmStarts;
import pcarp.lib.submip.Workers;

/**
 * Fix-and-optimize: improves a plan by freeing a few stages at a time (Oliveira 2017, section
 * 2.4.1).
 */
@Component
@Named(value = "fo", description = "fix-and-optimize: improves a plan")
public final class FixAndOptimize implements Driver, InheritsFeatures {
  @Override
  public void solve(Run run, List<Schedule> schedules) {
    if (WarmStarts.ensurePlan(run)) {
      int workers = Workers.affordable(run);
      Workers.run(run, workers, mips -> new Sweeps(run, mips, schedules, workers).repeat());
    }
  }
}

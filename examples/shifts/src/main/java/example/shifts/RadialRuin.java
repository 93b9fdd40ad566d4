package example.shifts;

import org.osgi.service.component.annotations.Component;
import pcarp.api.plugin.Named;
import pcarp.toolkit.Ruin;
import pcarp.toolkit.RuinOperator;

/** Radial ruin (Schrimpf et al. 2000): removes a task and its nearest, whatever their shifts. */
@Component
@Named(value = "radial", description = "removes the tasks around one")
public final class RadialRuin implements RuinOperator {
  @Override
  public void ruin(Ruin ruin) {
    int[] near = ruin.nearTasks(ruin.seed());
    int count = Math.min(near.length, ruin.random().nextInt(2, 10));
    for (int i = 0; i < count; i++) {
      ruin.remove(near[i]);
    }
  }
}

package pcarp.strategy.forward;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Schedule;

/** One day a stage, from the first (Oliveira 2017, section 4.1.1.1). */
@Component
@Named(value = "f", description = "forward by day")
public final class Forward implements Decomposition, InheritsFeatures {
  @Override
  public List<Schedule> schedules(Instance instance) {
    return List.of(Schedule.byDay(instance.days()));
  }
}

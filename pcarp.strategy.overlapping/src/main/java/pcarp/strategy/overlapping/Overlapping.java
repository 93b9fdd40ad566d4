package pcarp.strategy.overlapping;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Schedule;

/** Two days integer at a time, fixing the first (Oliveira 2017, section 4.1.1.3). */
@Component
@Named(value = "o", description = "overlapping days, two at a time")
public final class Overlapping implements Decomposition, InheritsFeatures {
  @Override
  public List<Schedule> schedules(Instance instance) {
    return List.of(Schedule.byDay(instance.days()).window(2).step(1));
  }
}

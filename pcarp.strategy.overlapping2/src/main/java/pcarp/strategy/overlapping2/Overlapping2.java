package pcarp.strategy.overlapping2;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Schedule;

/** Four days integer at a time, fixing the first two (Oliveira 2017, section 4.1.1.4). */
@Component
@Named(value = "o2", description = "overlapping days, four at a time")
public final class Overlapping2 implements Decomposition, InheritsFeatures {
  @Override
  public List<Schedule> schedules(Instance instance) {
    return List.of(Schedule.byDay(instance.days()).window(4).step(2));
  }
}

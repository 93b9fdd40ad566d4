package pcarp.strategy.overlapping2;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Schedule;

/** Four days integer at a time, fixing the first two (Oliveira 2017, section 4.1.1.4). */
@Component
@Named(value = "o2", description = "overlapping days, four at a time")
public final class Overlapping2 implements Decomposition {
  @Override
  public Set<Feature> features() {
    return EnumSet.range(Feature.SHIFTS, Feature.BASELINE);
  }

  @Override
  public List<Schedule> schedules(Instance instance) {
    return List.of(Schedule.byDay(instance.days()).window(4).step(2));
  }
}

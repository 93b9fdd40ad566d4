package pcarp.strategy.backward;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Schedule;

/** One day a stage, from the last (Oliveira 2017, section 4.1.1.2). */
@Component
@Named(value = "b", description = "backward by day")
public final class Backward implements Decomposition, InheritsFeatures {
  @Override
  public List<Schedule> schedules(Instance instance) {
    return List.of(
        Schedule.byDay(
            IntStream.iterate(instance.days() - 1, day -> day >= 0, day -> day - 1)
                .boxed()
                .toList()));
  }
}

package example.embed;

import java.nio.file.Path;
import java.time.Duration;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.io.InstanceOptions;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.library.Pcarp;

/** Plans the railway in one file, and writes the report to another. */
public final class PlanRailway {
  public static void main(String[] files) {
    try (Pcarp pcarp = Pcarp.open()) {
      InstanceOptions speeds = InstanceOptions.none().withSpeed(20).withTransitSpeed(50);
      Instance railway =
          pcarp.documents().instance(files[0], Path.of(""), speeds, System.err::println);

      Job job = pcarp.planner().start(railway, Options.defaults(), System.err::println);
      while (job.await(Duration.ofMillis(500)).isEmpty()) {
        job.best().ifPresent(best -> System.out.println("So far: " + best.objective()));
        // Any plan that leaves nothing late will do.
        if (job.best().filter(best -> best.check().lateDays() == 0).isPresent()) {
          job.cancel();
        }
      }

      Outcome outcome = job.await();
      Plan plan = outcome.plan().orElseThrow(() -> outcome.failure().orElseThrow());
      pcarp.documents().save(plan, Path.of(files[1]));
      System.out.println("Cost " + plan.objective() + ", late days " + plan.check().lateDays());
    }
  }
}

package pcarp.engine.job;

import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;

/** Carrying on as the crews were told. A job begins with it, so that no strategy ends dearer. */
public final class BaselinePlan {
  private BaselinePlan() {}

  /** The baseline with rests beyond its end; empty if there is none, or it breaks a rule. */
  public static Optional<Plan> of(Instance instance, Closing closing) {
    if (instance.baseline().isEmpty()) {
      return Optional.empty();
    }
    Plan plan =
        Plan.of(
            instance,
            closing,
            instance.baseline().stream().map(route -> lasting(instance.days(), route)).toList());
    return plan.check().isValid()
        ? Optional.of(plan.withOrigin(Origin.unknown().withFoundBy("baseline")))
        : Optional.empty();
  }

  private static Route lasting(int days, Route route) {
    return Route.ofShifts(
        route.start(),
        IntStream.range(0, days)
            .mapToObj(day -> day < route.days() ? route.shift(day) : Shift.REST)
            .toList());
  }
}

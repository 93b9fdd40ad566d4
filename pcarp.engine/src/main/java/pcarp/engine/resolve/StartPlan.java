package pcarp.engine.resolve;

import java.util.List;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Violation;
import pcarp.api.analysis.RotaEditor;

/**
 * Carries a saved plan over to the instance being solved, by station names and edge ids. One that
 * was made by hand may break rules there, which the job then mends.
 */
final class StartPlan {
  private StartPlan() {}

  static Plan on(Instance instance, Closing closing, Plan saved) {
    List<Route> routes =
        saved.routes().stream().map(route -> carry(route, saved.instance(), instance)).toList();
    Plan plan = Plan.of(instance, closing, routes);
    boolean mendable = instance.inShifts() && saved.origin().strategy().equals(RotaEditor.BY_HAND);
    for (Violation breach : plan.check().violations()) {
      if (!mendable || breach.kind() == Violation.Kind.SIZE) {
        throw misfit(instance, breach.message());
      }
    }
    return plan.withOrigin(saved.origin());
  }

  private static Route carry(Route route, Instance from, Instance to) {
    String station = from.nodes().get(route.start());
    int start =
        to.nodeIndex(station)
            .orElseThrow(
                () -> misfit(to, "There is no station " + from.label(route.start()) + "."));
    return Route.ofShifts(
        start, route.shifts().stream().map(shift -> carry(shift, from, to)).toList());
  }

  private static Shift carry(Shift shift, Instance from, Instance to) {
    Shift.Builder carried = Shift.builder();
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      String id = from.edges().get(shift.edge(crossing)).id();
      int edge = to.edgeIndex(id).orElseThrow(() -> misfit(to, "There is no edge " + id + "."));
      carried.copy(shift, crossing, edge);
    }
    return carried.build();
  }

  private static PcarpException misfit(Instance instance, String why) {
    return PcarpException.badInput(
        "The plan of --from does not fit "
            + instance.name()
            + ". "
            + why
            + " Use the instance, model and options that it was made with.");
  }
}

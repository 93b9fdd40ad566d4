package pcarp.engine;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Check;
import pcarp.api.Plan;
import pcarp.api.analysis.Cause;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Rotas;
import pcarp.engine.diagnosis.LateCauses;

/** Offers rotas beside the planner, so that a door shows a plan without any writer deployed. */
@Component
public final class RotaService implements Rotas {
  /** Each file that is written of a plan asks anew, and the answer may take seconds. */
  private final Map<Check, Map<Integer, Cause>> known =
      Collections.synchronizedMap(new WeakHashMap<>());

  @Override
  public Rota of(Plan plan) {
    return Rota.of(plan, due -> Optional.ofNullable(causes(plan).get(due.index())));
  }

  private Map<Integer, Cause> causes(Plan plan) {
    Map<Integer, Cause> causes = known.get(plan.check());
    if (causes == null) {
      causes = LateCauses.of(plan);
      known.put(plan.check(), causes);
    }
    return causes;
  }
}

package pcarp.engine;

import org.osgi.service.component.annotations.Component;
import pcarp.api.Plan;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Rotas;

/** Offers rotas beside the planner, so that a door shows a plan without any writer deployed. */
@Component
public final class RotaService implements Rotas {
  @Override
  public Rota of(Plan plan) {
    return Rota.of(plan);
  }
}

package pcarp.strategy.mip;

import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Strategy;
import pcarp.lib.submip.WholeModelSolver;

/** The whole model, handed to the solver: the reference method of Oliveira (2017). */
@Component
@Named(value = "mip", description = "the whole model, handed to the solver")
public final class WholeMip implements Strategy, InheritsFeatures {
  @Override
  public boolean solvesModel() {
    return true;
  }

  @Override
  public void solve(Run run) {
    WholeModelSolver.solve(run, UnaryOperator.identity());
  }
}

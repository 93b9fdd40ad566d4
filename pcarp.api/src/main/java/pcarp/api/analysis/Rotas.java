package pcarp.api.analysis;

import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Plan;

/** Says what a plan means for the crews and for the track, as values that any door can show. */
@ProviderType
public interface Rotas {
  /** A rota that also knows each {@link Rota#cause}. */
  Rota of(Plan plan);
}

package pcarp.report.rota;

import java.util.Set;
import pcarp.api.Feature;

/** The features that a {@link Rota}, and so every writer of this bundle, can show. */
public final class WritableFeatures {
  public static final Set<Feature> ALL =
      Set.of(
          Feature.SHIFTS,
          Feature.NAMED_FLEET,
          Feature.DAYS_OFF,
          Feature.HOME,
          Feature.RESTRICTED_TRACK,
          Feature.ONE_WAY,
          Feature.MIN_GAP,
          Feature.OPEN_HORIZON,
          Feature.BASELINE);

  private WritableFeatures() {}
}

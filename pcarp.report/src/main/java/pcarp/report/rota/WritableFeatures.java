package pcarp.report.rota;

import java.util.EnumSet;
import java.util.Set;
import pcarp.api.Feature;

/** The features that a {@link RotaText}, and so every writer of this bundle, can show. */
public final class WritableFeatures {
  public static final Set<Feature> ALL = Set.copyOf(EnumSet.range(Feature.SHIFTS, Feature.PINS));

  private WritableFeatures() {}
}

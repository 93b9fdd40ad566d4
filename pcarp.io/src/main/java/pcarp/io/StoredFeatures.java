package pcarp.io;

import java.util.EnumSet;
import java.util.Set;
import pcarp.api.Feature;

/** The features that this bundle's formats can hold. */
public final class StoredFeatures {
  public static final Set<Feature> JSON = Set.copyOf(EnumSet.range(Feature.SHIFTS, Feature.PINS));

  private StoredFeatures() {}
}

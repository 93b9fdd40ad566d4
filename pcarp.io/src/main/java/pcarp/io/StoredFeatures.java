package pcarp.io;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Feature;

/** The features that this bundle's formats can hold. */
public final class StoredFeatures {
  /** Tables, layers and JSON alike. */
  public static final Set<Feature> TABLES =
      Set.of(
          Feature.SHIFTS,
          Feature.NAMED_FLEET,
          Feature.DAYS_OFF,
          Feature.HOME,
          Feature.RESTRICTED_TRACK,
          Feature.ONE_WAY,
          Feature.MIN_GAP,
          Feature.OPEN_HORIZON);

  public static final Set<Feature> JSON =
      Stream.concat(TABLES.stream(), Stream.of(Feature.BASELINE))
          .collect(Collectors.toUnmodifiableSet());

  private StoredFeatures() {}
}

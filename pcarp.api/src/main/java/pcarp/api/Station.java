package pcarp.api;

import java.util.Optional;

/**
 * What is known of a node besides its edges.
 *
 * @param id how edges and JSON files refer to it
 * @param name what people call it; a blank one counts as none
 * @param position where it is
 * @param mayReverse whether a shift may reverse here
 */
public record Station(
    String id, Optional<String> name, Optional<GeoPoint> position, boolean mayReverse) {
  public Station {
    if (id.isBlank()) {
      throw PcarpException.badInput(
          "A station needs an id"
              + name.map(text -> ", but \"" + text + "\" has none").orElse("")
              + ".");
    }
    name = name.filter(text -> !text.isBlank());
  }

  /** A station at which a shift may reverse. */
  public Station(String id, Optional<String> name, Optional<GeoPoint> position) {
    this(id, name, position, true);
  }

  /** A station of which only the id is known. */
  public static Station of(String id) {
    return new Station(id, Optional.empty(), Optional.empty());
  }

  public Station withName(String newName) {
    return new Station(id, Optional.of(newName), position, mayReverse);
  }

  public Station withPosition(GeoPoint newPosition) {
    return new Station(id, name, Optional.of(newPosition), mayReverse);
  }

  public Station withMayReverse(boolean may) {
    return new Station(id, name, position, may);
  }
}

package pcarp.io.table.station;

import java.util.List;
import java.util.Optional;
import pcarp.api.GeoPoint;
import pcarp.api.Station;

/**
 * A station as a row lists it.
 *
 * @param stabling whether a vehicle may spend the night there; empty where the row does not say
 */
public record ListedStation(Station station, Optional<Boolean> stabling, long line) {
  public String id() {
    return station.id();
  }

  /** This row, with whatever only the other one says. */
  public ListedStation filledFrom(ListedStation other) {
    return new ListedStation(
        new Station(
            id(),
            station.name().or(other.station::name),
            station.position().or(other.station::position),
            station.mayReverse() && other.station.mayReverse()),
        stabling.or(other::stabling),
        line);
  }

  public ListedStation withId(String id) {
    return new ListedStation(
        new Station(id, station.name(), station.position(), station.mayReverse()), stabling, line);
  }

  /** What the two rows say differently, if anything. */
  Optional<String> differenceFrom(ListedStation other) {
    if (differ(station.name(), other.station.name())) {
      return Optional.of("another name");
    }
    if (differ(
        station.position().map(ListedStation::rounded),
        other.station.position().map(ListedStation::rounded))) {
      return Optional.of("other coordinates");
    }
    return differ(stabling, other.stabling)
        ? Optional.of("another answer on stabling")
        : Optional.empty();
  }

  /** To a tenth of a metre, as exports of one place often differ in their last digits. */
  private static List<Long> rounded(GeoPoint position) {
    return List.of(Math.round(position.latitude() * 1e6), Math.round(position.longitude() * 1e6));
  }

  private static <T> boolean differ(Optional<T> one, Optional<T> other) {
    return one.isPresent() && other.isPresent() && !one.equals(other);
  }
}

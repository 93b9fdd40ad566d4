package pcarp.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pcarp.api.GeoPoint;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.station.StationList;

/** One of the ways in which a file lists track. */
public interface TrackLayout {
  /**
   * What a file lists.
   *
   * @param stations those that the file itself describes
   * @param mayBeBothWays whether a stretch might be listed once in each direction
   * @param drawing empty unless the file is a map
   */
  record ListedTrack(
      List<Stretch> stretches,
      StationList stations,
      boolean mayBeBothWays,
      Optional<Drawing> drawing) {
    ListedTrack(List<Stretch> stretches, StationList stations, boolean mayBeBothWays) {
      this(stretches, stations, mayBeBothWays, Optional.empty());
    }
  }

  /**
   * What a map says besides.
   *
   * @param singleTracks whether it draws each track, and not one line for a railway
   * @param newStation makes a station at a place on a line, and gives its id
   */
  record Drawing(boolean singleTracks, Function<GeoPoint, String> newStation) {}

  TableHeader header();

  /** Any further header of the file, for {@code --column} to name. */
  default Optional<TableHeader> otherHeader() {
    return Optional.empty();
  }

  /** Whether the file gives costs, so that no joined table has to. */
  default boolean hasCosts() {
    return !header().candidates(TrackColumns.COST).isEmpty();
  }

  /** {@code costsJoined} says whether a joined table gives the costs. */
  ListedTrack read(boolean costsJoined) throws IOException;
}

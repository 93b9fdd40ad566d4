package pcarp.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.station.StationList;

/** One of the ways in which a file lists track. */
public interface TrackLayout {
  /**
   * What a file lists.
   *
   * @param stations those that the file itself describes
   * @param mayBeBothWays whether a stretch might be listed once in each direction
   */
  record ListedTrack(List<Stretch> stretches, StationList stations, boolean mayBeBothWays) {}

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

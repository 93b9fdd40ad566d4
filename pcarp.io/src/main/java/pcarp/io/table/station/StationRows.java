package pcarp.io.table.station;

import static pcarp.io.table.station.StationColumns.ID;
import static pcarp.io.table.station.StationColumns.LATITUDE;
import static pcarp.io.table.station.StationColumns.LONGITUDE;
import static pcarp.io.table.station.StationColumns.NAME;
import static pcarp.io.table.station.StationColumns.POSITION;
import static pcarp.io.table.station.StationColumns.STABLING;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.GeoPoint;
import pcarp.api.Station;
import pcarp.io.Notices;
import pcarp.io.Source;
import pcarp.io.table.grid.Degrees;
import pcarp.io.table.header.Advice;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.Choices;

/** Settles the header of a table that lists stations, and makes a station of each row. */
public final class StationRows {
  /** How exports write that they have no value. */
  private static final Pattern UNKNOWN = Pattern.compile("(?i)|-|#?n/?a|nan|null|none");

  private static final Pattern LONGITUDE_FIRST = Pattern.compile("(?i)(?:(?!lat).)*(?:lon|lng).*");

  private final TableHeader header;
  private final Notices notices;
  private final boolean longitudeFirst;

  /** {@code id} is the place of the ids, or -1 where names serve. */
  public StationRows(TableHeader header, int id, boolean inShifts, Consumer<String> notices) {
    this.header = header;
    this.notices = new Notices(notices);
    header.assign(ID, id);
    settleNames();
    if (header.isChosen(POSITION) && header.names(POSITION)) {
      header.assign(LATITUDE, -1);
      header.assign(LONGITUDE, -1);
    } else if (!header.isChosen(POSITION)) {
      header.assign(POSITION, header.names(LATITUDE) ? -1 : positions());
    }
    header.settle(inShifts, notices);
    if (header.has(LATITUDE) != header.has(LONGITUDE)) {
      Column lacking = header.has(LATITUDE) ? LONGITUDE : LATITUDE;
      Column other = header.has(LATITUDE) ? LATITUDE : LONGITUDE;
      throw header.missing(
          lacking,
          Advice.of(
              "Name it with --column %s=HEADER, or ignore %s with --column %s=."
                  .formatted(lacking.word(), header.name(other), other.word()),
              Choices.noColumn(other.word())));
    }
    longitudeFirst = LONGITUDE_FIRST.matcher(header.row.text(header.of(POSITION))).matches();
  }

  /** Of several columns of names beside ids, the one that tells most stations apart. */
  private void settleNames() {
    HeaderRow row = header.row;
    List<Integer> places = header.candidates(NAME);
    if (places.size() > 1 && header.has(ID)) {
      header.assign(
          NAME,
          Collections.max(
              places, Comparator.comparingInt(place -> row.sample(place).values().size())));
      row.placed(notices)
          .accept(
              "names come from %s, which has the most different ones; --column name=HEADER chooses another."
                  .formatted(row.withValues(List.of(header.of(NAME)))));
    }
  }

  /** The values tell a column with both coordinates, whatever its header. */
  private int positions() {
    List<Integer> found =
        header.spare().stream()
            .filter(
                place ->
                    !header.all(NAME).contains(place) && header.row.sample(place).holdsPositions())
            .toList();
    if (found.size() > 1) {
      throw header.row.error(header.choice(POSITION, found));
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** The column that tells stations apart. */
  public Column key() {
    return header.has(ID) ? ID : NAME;
  }

  public ListedStation read(Table.Row row) {
    Value id = row.get(ID);
    String name = row.get(NAME).name();
    String key = id.isEmpty() && !name.isEmpty() ? name : row.get(key()).givenName();
    return new ListedStation(
        new Station(
            key,
            Optional.of(name),
            position(row, key),
            row.get(StationColumns.MAY_REVERSE).answer().orElse(true)),
        row.get(STABLING).answer(),
        row.line);
  }

  private Optional<GeoPoint> position(Table.Row row, String station) {
    if (Stream.of(LATITUDE, LONGITUDE, POSITION)
        .allMatch(column -> UNKNOWN.matcher(row.get(column).text()).matches())) {
      return Optional.empty();
    }
    if (!header.has(POSITION)
        && Stream.of(LATITUDE, LONGITUDE)
            .anyMatch(column -> UNKNOWN.matcher(row.get(column).text()).matches())) {
      notices.once(
          "half",
          "%s: %s has only one coordinate. Here and below, such a position is read as not known."
              .formatted(row.place(), Source.quote(station)));
      return Optional.empty();
    }
    Value both = row.get(POSITION);
    Degrees.Coordinates place =
        header.has(POSITION)
            ? Degrees.pair(both.cell(), longitudeFirst)
                .orElseThrow(
                    () ->
                        both.error(
                            ", not a latitude and a longitude. Write them like \"47.39, 8.05\"."))
            : new Degrees.Coordinates(
                degrees(row.get(LATITUDE), "ns"), degrees(row.get(LONGITUDE), "ew"));
    if (place.latitude() == 0 && place.longitude() == 0) {
      notices.once(
          "origin",
          "%s: %s lies at 0, 0. Here and below, that is read as not known."
              .formatted(row.place(), Source.quote(station)));
      return Optional.empty();
    }
    return Optional.of(row.placed(() -> new GeoPoint(place.longitude(), place.latitude())));
  }

  private static double degrees(Value cell, String sides) {
    return Degrees.single(cell.cell(), sides)
        .orElseThrow(
            () ->
                cell.error(
                    ", not decimal degrees. Write it like 47.39, or leave both coordinates empty."));
  }
}

package pcarp.io.table.station;

import static pcarp.io.table.header.Column.Trait.IN_SHIFTS;
import static pcarp.io.table.header.Column.Trait.KEY;
import static pcarp.io.table.header.Heading.beside;
import static pcarp.io.table.header.Heading.has;
import static pcarp.io.table.header.Heading.is;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.Heading;

/**
 * What a column can say of a station, under headers such as {@code stop_lat} or {@code Name
 * Haltestelle}.
 */
public final class StationColumns {
  private static final String STATION =
      "station stations stop node halt point op place site city bahnhof haltestelle betriebsstelle betriebspunkt gare estacao estacion stazione trafikplats";
  private static final String FILLER = STATION + " of the de da do der in operation operational ";
  private static final String NAMES =
      "name nome nom naam namn nombre stationname stopname stationsname bahnhofsname haltestellenname";
  private static final String CODES =
      "code codigo stationcode kuerzel kurzel abkuerzung abkurzung abk abbreviation abbr sigla signatur crs uic tiploc ds100 ril100 ref number nummer no nr ";
  private static final String LATITUDES = "lat latitude latitud breite breitengrad";
  private static final String LONGITUDES =
      "lon lng long longitude longitud lange laenge langengrad laengengrad";
  private static final String OVERNIGHT = "stabling stable stabled overnight abstellung pernoite";
  private static final String LINES =
      "line linie ligne linha linea lijn linje strecke streckennummer liniennummer linenumber elr bandel";
  private static final String POSTS =
      "km kms kilometre kilometer kilometres kilometers kilometrierung kilometrage quilometro pk chainage kmpost streckenkilometer bahnkilometer";

  /** "Länge" and "long" are a longitude only beside a latitude. */
  private static final Predicate<Heading> EASTING =
      has(LONGITUDES)
          .and(has(LATITUDES).negate())
          .and(has("lon lng longitude").or(beside(has(LATITUDES))));

  /** Beside a column "name", one headed "station" is an id. */
  public static final Column NAME =
      Column.of("name", Content.TEXT, KEY)
          .headed(is(NAMES, FILLER))
          .headed(
              is("label title bezeichnung langname fullname longname text", FILLER)
                  .or(is(STATION, FILLER).and(beside(is(NAMES, FILLER)).negate())));

  /** An id under that very word, which is all that counts for the points of a layer. */
  public static final Column PLAIN_ID =
      Column.of("station", Content.TEXT, KEY).headed(is("id stationid stopid nodeid", FILLER));

  public static final Column ID =
      PLAIN_ID.headed(is(CODES.strip(), FILLER + CODES)).headed(is(STATION, FILLER));

  /** Beside some words, kilometres are the way to a neighbour, and no place on the line. */
  public static final Column KM =
      Column.of("km", Content.PRICE)
          .headed(is(POSTS, FILLER))
          .headed(
              has(POSTS)
                  .and(has("prev previous next last length distance dist lange laenge").negate()));

  public static final Column LINE =
      Column.of("line", Content.TEXT)
          .headed(is(LINES, FILLER + CODES + "id"))
          .headed(is(LINES + " route", FILLER + CODES + "id " + NAMES));

  static final Column LATITUDE =
      Column.of("latitude", Content.TEXT)
          .headed(is(LATITUDES, FILLER))
          .headed(has(LATITUDES).and(has(LONGITUDES).negate()));
  static final Column LONGITUDE =
      Column.of("longitude", Content.TEXT)
          .headed(EASTING.and(is(LONGITUDES, FILLER)))
          .headed(EASTING);

  /** Both coordinates in one cell. */
  static final Column POSITION =
      Column.of("position", Content.TEXT)
          .headed(
              has(
                  "position geoposition geopos coordinates coords coord location geopoint latlon latlng latlong lonlat lnglat gps wkt geometry koordinaten coordenadas "
                      + LATITUDES));

  public static final Column STABLING =
      Column.of("stabling", Content.YES_OR_NO, IN_SHIFTS)
          .headed(is(OVERNIGHT, FILLER))
          .headed(has(OVERNIGHT));

  public static final Column MAY_REVERSE =
      Column.of("may-reverse", Content.YES_OR_NO, IN_SHIFTS)
          .called("\"may reverse\" cell")
          .headed(is("mayreverse canreverse", FILLER));

  static final List<Column> ALL =
      List.of(NAME, ID, LATITUDE, LONGITUDE, POSITION, STABLING, MAY_REVERSE);

  /** Those of stations by line and kilometre. */
  public static final List<Column> OF_POSTS =
      Stream.concat(Stream.of(KM, LINE), ALL.stream()).toList();

  private StationColumns() {}
}

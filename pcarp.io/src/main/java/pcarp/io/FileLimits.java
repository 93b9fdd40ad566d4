package pcarp.io;

import pcarp.api.PcarpException;

/**
 * How large a file may be. Within these limits, and the API's, a table of track or a JSON file fits
 * a heap of 512 MB. A layer, or track with a table of stations and a joined one, fits 1 GB.
 */
public final class FileLimits {
  /** Of a file, and of a workbook's parts once they are unpacked. */
  public static final int MEGABYTES = 100;

  public static final int BYTES = MEGABYTES * 1_000_000;

  /** Of an extract of OpenStreetMap as PBF or XML, of which only the railway is kept. */
  public static final int EXTRACT_MEGABYTES = 2000;

  /** Of a plan, which in shifts takes about 40 bytes for each crossing. */
  public static final int PLAN_MEGABYTES = 200;

  /** Of JSON's lists and objects, and of a workbook's XML. */
  public static final int NESTING = 64;

  /** Of an id or a station's name. */
  public static final int NAME_LENGTH = 500;

  /** Of all edges' ids, names and values together. */
  public static final int CHARACTERS = 30_000_000;

  /** Of one row of a table or a CARPLIB file, in characters. */
  public static final int ROW_LENGTH = 1_000_000;

  /** Of a table or a CARPLIB file, empty ones included. */
  public static final int ROWS = 1_100_000;

  /** Of the texts in a JSON instance that give days, such as dates. */
  public static final int DAY_TEXTS = 1_000_000;

  /** Of a layer's lines, or of all edges' courses together. */
  public static final int POINTS = 1_000_000;

  /** Of a table's header, or of the different properties of a layer's lines or points. */
  public static final int COLUMNS = 1000;

  /** Of the values of all a layer's properties together. */
  public static final int PROPERTIES = 2_000_000;

  /** Of a table or list of stations: two for each edge. */
  public static final int STATIONS = 400_000;

  private FileLimits() {}

  /** Refuses too many points, counted over all lines or courses so far. */
  public static void checkPoints(long points, Source source, long line) {
    if (points > POINTS) {
      throw source.overLimit(
          line,
          "the track is drawn with",
          POINTS,
          "point",
          "Simplify the lines, or split the network.");
    }
  }

  /** Refuses an id or a station's name that is too long. */
  public static void checkName(String name, Source source, long line) {
    if (name.length() > NAME_LENGTH) {
      throw source.error(
          line,
          "the name %s is over %d characters long, which is the limit. Shorten it."
              .formatted(Source.quote(name), NAME_LENGTH));
    }
  }

  /** Refuses too much text, counted over all edges up to a line. */
  public static void checkCharacters(long characters, Source source, long line) {
    if (characters > CHARACTERS) {
      throw source.overLimit(
          line, "the names and values have", CHARACTERS, "character", "Shorten them.");
    }
  }

  /** The refusal of a file with too many bytes. */
  public static PcarpException tooLarge(Source source, int megabytes, String state) {
    return source.error(
        "it is over %d MB%s, which is the limit. Remove what is not track, or split the network."
            .formatted(megabytes, state));
  }
}

package pcarp.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.Reading;
import pcarp.io.carplib.CarplibReader;
import pcarp.io.geojson.GeoJsonReader;
import pcarp.io.json.JsonInstanceReader;
import pcarp.io.osm.OsmXmlReader;
import pcarp.io.osm.PbfReader;
import pcarp.io.table.CsvReader;
import pcarp.io.table.XlsxReader;
import pcarp.lib.text.Words;

/** Writes small files into a test's folder and reads them. In their text, a tilde ends a line. */
public final class TableFolder {
  /** Of the last file that was read. */
  public final List<String> notices = new ArrayList<>();

  private final Path folder;

  public TableFolder(Path folder) {
    this.folder = folder;
  }

  public Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  /** A copy of one of the sample inputs. */
  public Path input(String name) throws IOException {
    Path copy = folder.resolve(Path.of(name).getFileName());
    try (InputStream sample = TableFolder.class.getResourceAsStream("/inputs/" + name)) {
      return Files.write(copy, sample.readAllBytes());
    }
  }

  public InstanceBuilder read(String table, InstanceOptions options) throws IOException {
    return read(file("net.csv", table), options);
  }

  public InstanceBuilder read(Path file, InstanceOptions options) throws IOException {
    InstanceReader reader =
        switch (file.toString().replaceFirst(".*\\.", "")) {
          case "xlsx" -> new XlsxReader();
          case "dat" -> new CarplibReader();
          case "json" -> new JsonInstanceReader();
          case "geojson" -> new GeoJsonReader();
          case "osm" -> new OsmXmlReader();
          case "pbf" -> new PbfReader();
          default -> new CsvReader();
        };
    notices.clear();
    InstanceBuilder draft = reader.read(file, options, notices::add);
    // Dates are counted as days only in the first window on the railway.
    return RailwayCalendar.allStatedBy(draft).stream()
            .allMatch(entry -> entry.days().withoutNumbers().isEmpty())
        ? draft
        : draft.beginRailway(Reading.unknown(false), 0);
  }

  public String allNotices() {
    return String.join("\n", notices);
  }

  /** Follows the {@code --column} options of a message. */
  public static InstanceOptions following(String advice, InstanceOptions options) {
    InstanceOptions followed = options;
    Matcher option = Pattern.compile("--column ([a-z]+)=(?!HEADER)(\\w+)").matcher(advice);
    while (option.find()) {
      followed = followed.withColumn(option.group(1), option.group(2));
    }
    return followed;
  }

  public static double cost(InstanceBuilder draft) {
    return draft.edges().stream().mapToDouble(Edge::cost).sum();
  }

  /** Each edge as {@code A - B 7.5}. */
  public static List<String> track(InstanceBuilder draft) {
    return draft.edges().stream()
        .map(edge -> edge.label() + " " + Words.cost(edge.cost()))
        .toList();
  }

  /** Each edge's period, or 0. */
  public static List<Integer> periods(InstanceBuilder draft) {
    return draft.edges().stream().map(edge -> edge.period().orElse(0)).toList();
  }
}

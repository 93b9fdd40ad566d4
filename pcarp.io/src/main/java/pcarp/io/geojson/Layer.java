package pcarp.io.geojson;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pcarp.api.GeoPoint;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.table.TrackTable;
import pcarp.io.table.grid.TableCell;

/** The lines and points of a map with their properties, whatever format they came in. */
public final class Layer {
  final Source source;
  final PropertyGrid lineProperties;
  final PropertyGrid pointProperties;

  /** For each row of {@link #lineProperties}, its lines. */
  final List<List<List<GeoPoint>>> lines = new ArrayList<>();

  /** For each row of {@link #pointProperties}, its points. */
  final List<List<GeoPoint>> points = new ArrayList<>();

  /** The numbers of the features that are neither. */
  final List<String> others = new ArrayList<>();

  /** Whether it has OpenStreetMap's tags, and so draws each single track. */
  boolean tagged;

  private long values;

  public Layer(Source source) {
    this.source = source;
    lineProperties = new PropertyGrid(source);
    pointProperties = new PropertyGrid(source);
  }

  /** Takes the properties over, and rewrites those that OpenStreetMap has its own way to say. */
  public void addLines(
      long feature, Map<String, TableCell> properties, List<List<GeoPoint>> drawn) {
    count(feature, properties);
    tagged |= RailwayTags.areIn(properties);
    RailwayTags.settleSpeed(properties);
    lines.add(RailwayTags.inDirection(properties, drawn));
    lineProperties.add(feature, properties);
  }

  public void addPoints(long feature, Map<String, TableCell> properties, List<GeoPoint> drawn) {
    count(feature, properties);
    points.add(drawn);
    pointProperties.add(feature, properties);
  }

  private void count(long feature, Map<String, TableCell> properties) {
    values += properties.size();
    if (values > FileLimits.PROPERTIES) {
      throw source.overLimit(
          feature,
          "the properties have",
          FileLimits.PROPERTIES,
          "value",
          "Remove those that are not needed.");
    }
  }

  /** Its track, with the tables that the options name. This uses the layer up. */
  public InstanceBuilder track(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    return TrackTable.read(
        file,
        (planned, choices) -> new LayerTrack(this, planned, choices, notices),
        options,
        notices);
  }

  /** Drops the features. The names of their properties stay. */
  void clear() {
    lines.clear();
    points.clear();
    lineProperties.clearRows();
    pointProperties.clearRows();
  }
}

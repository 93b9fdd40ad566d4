package pcarp.engine.documents;

import java.nio.file.Path;
import java.util.Optional;

/** What to do with a map in a format that no reader takes. */
final class ForeignFormats {
  private ForeignFormats() {}

  static Optional<String> advice(Path file, String extension) {
    String quoted = "'" + file.toString().replace("'", "'\\''") + "'";
    String convert = " Convert it with GDAL: ogr2ogr -t_srs EPSG:4326 track.geojson " + quoted;
    return Optional.ofNullable(
        switch (extension) {
          case "shp" -> "a shapefile is not read." + convert;
          case "dbf", "shx", "prj" -> "this is part of a shapefile. Name its .shp file.";
          case "gpkg" ->
              "a GeoPackage is not read. If it has several layers, add that of the track to this command."
                  + convert;
          case "kml", "gml", "fgb" -> "this kind of map is not read." + convert;
          case "railml", "railmlx", "xml" ->
              "railML is not read. Export its track as GeoJSON, or as a table with from, to and km. XML from OpenStreetMap must end in .osm.";
          case "zip" ->
              "an archive is not read, so unpack it. GTFS has services and no track, but where it has shapes, GDAL 3.7 or later draws them: ogr2ogr track.geojson GTFS:"
                  + quoted
                  + " shapes_geom";
          case "gz", "bz2" -> "a packed file is not read. Unpack it first.";
          default -> null;
        });
  }
}

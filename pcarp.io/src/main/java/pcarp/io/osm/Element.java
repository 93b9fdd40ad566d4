package pcarp.io.osm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcarp.api.GeoPoint;
import pcarp.io.Source;

/** A node or a way, while its XML or JSON is read. */
final class Element {
  final Map<String, String> tags = new LinkedHashMap<>();
  final List<Long> nodes = new ArrayList<>();
  final List<@Nullable GeoPoint> drawn = new ArrayList<>();
  String type = "";
  long id;
  @Nullable GeoPoint position;

  void offerTo(Extract extract) {
    if (type.equals("node")) {
      extract.node(id, tags, position);
    } else if (type.equals("way")) {
      extract.way(id, tags, nodes.stream().mapToLong(Long::longValue).toArray(), drawn);
    }
  }

  /** Overpass ends an answer that it could not finish with a remark, in a file that looks whole. */
  static void checkRemark(String remark, Source source) {
    if (remark.contains("runtime error")) {
      throw source.error(
          "Overpass did not finish this answer, so track may be missing: %s. Ask again, with a longer timeout or a smaller area."
              .formatted(Source.quote(remark.strip())));
    }
  }
}

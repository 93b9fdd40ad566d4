package pcarp.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.lib.geo.GreatCircle;
import pcarp.lib.page.ControlCodes;
import pcarp.report.geo.Geography;
import pcarp.report.layout.Drawing;
import pcarp.report.layout.Mercator;
import pcarp.report.rota.JsonValues;
import pcarp.report.rota.RotaText;

/** The network as the page's script draws it, in JSON. {@code plan.js} names its parts. */
record MapData(
    Instance instance, Drawing drawing, Optional<Geography> geography, TrackStyles styles) {
  String json() {
    Map<String, Object> data = new TreeMap<>();
    data.put("inShifts", instance.inShifts());
    data.put("open", instance.isOpen());
    drawing.projection().ifPresent(projection -> data.put("projection", projection(projection)));
    data.put("programmes", instance.programmes().stream().map(ControlCodes::spelledOut));
    data.put("stations", IntStream.range(0, instance.nodes().size()).mapToObj(this::station));
    data.put("edges", IntStream.range(0, instance.edges().size()).mapToObj(this::edge));
    data.put("directed", directedEdges(instance));
    data.put("days", IntStream.range(0, instance.days()).mapToObj(this::day));
    return json(data);
  }

  static String json(Map<String, Object> data) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      JsonValues.write(data, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static IntStream directedEdges(Instance instance) {
    return IntStream.range(0, instance.edges().size())
        .filter(edge -> instance.edges().get(edge).isOneWay());
  }

  private static List<Double> projection(Mercator projection) {
    double left = projection.left() + Math.toRadians(projection.meridian());
    return List.of(GreatCircle.MEAN_RADIUS_KM, projection.scale(), left, projection.top());
  }

  private List<Object> station(int node) {
    String id = instance.nodes().get(node);
    return List.of(
        pixel(drawing.station(node)),
        ControlCodes.spelledOut(instance.label(node)),
        id.equals(instance.label(node)) ? "" : ControlCodes.spelledOut(id),
        NetworkSection.isMarkedAsStabling(instance, node) ? 1 : 0,
        geography.isPresent() && geography.get().isEstimated(node) ? 1 : 0);
  }

  private List<Object> edge(int edge) {
    return List.of(
        instance.from(edge),
        instance.to(edge),
        styles.byProgramme(edge),
        instance.edges().get(edge).closedDays().stream().map(day -> day - 1),
        drawing.line(edge).stream().map(MapData::pixel));
  }

  private List<Object> day(int day) {
    Optional<LocalDate> date = instance.dates().dateOf(day);
    return List.of(date.map(LocalDate::toString).orElse(""), date.map(RotaText::date).orElse(""));
  }

  /** To a thousandth, since the page zooms in several hundred times. */
  private static List<Double> pixel(Drawing.Pixel point) {
    return List.of(Math.rint(point.x() * 1000) / 1000, Math.rint(point.y() * 1000) / 1000);
  }
}

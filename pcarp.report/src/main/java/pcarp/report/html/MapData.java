package pcarp.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.lib.page.ControlCodes;
import pcarp.report.geo.Geography;
import pcarp.report.geo.Globe;
import pcarp.report.layout.Drawing;
import pcarp.report.layout.Mercator;
import pcarp.report.rota.Days;
import pcarp.report.rota.Rota;

/** What the page's script draws from, as JSON. {@code plan.js} reads it, and names its parts. */
record MapData(
    Plan plan, Rota rota, Drawing drawing, Optional<Geography> geography, TrackStyles styles) {
  String json() throws IOException {
    Instance instance = plan.instance();
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeBooleanField("inShifts", instance.inShifts());
      if (drawing.projection().isPresent()) {
        projection(drawing.projection().get(), json);
      }
      stations(json);
      edges(json);
      vehicles(json);
      json.writeFieldName("oneWay");
      numbers(
          IntStream.range(0, instance.edges().size())
              .filter(edge -> instance.edges().get(edge).isOneWay()),
          json);
      json.writeArrayFieldStart("dates");
      for (int day = 0; day < instance.days(); day++) {
        json.writeString(instance.dates().dateOf(day).map(Days::date).orElse(""));
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  private static void projection(Mercator projection, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("projection");
    json.writeNumberField("radius", Globe.RADIUS_KM);
    json.writeNumberField("scale", projection.scale());
    json.writeNumberField("left", projection.left() + Math.toRadians(projection.meridian()));
    json.writeNumberField("top", projection.top());
    json.writeEndObject();
  }

  private void stations(JsonGenerator json) throws IOException {
    Instance instance = plan.instance();
    json.writeArrayFieldStart("stations");
    for (int node = 0; node < instance.nodes().size(); node++) {
      String id = instance.nodes().get(node);
      json.writeStartArray();
      pixel(drawing.station(node), json);
      json.writeString(ControlCodes.spelledOut(instance.label(node)));
      json.writeString(id.equals(instance.label(node)) ? "" : ControlCodes.spelledOut(id));
      json.writeNumber(NetworkSection.isMarkedAsStabling(instance, node) ? 1 : 0);
      json.writeNumber(geography.isPresent() && geography.get().isEstimated(node) ? 1 : 0);
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void edges(JsonGenerator json) throws IOException {
    Instance instance = plan.instance();
    json.writeArrayFieldStart("edges");
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      json.writeStartArray();
      json.writeNumber(instance.from(edge));
      json.writeNumber(instance.to(edge));
      json.writeNumber(styles.of(edge));
      numbers(instance.edges().get(edge).closedDays().stream().mapToInt(day -> day - 1), json);
      for (Drawing.Pixel point : drawing.line(edge)) {
        pixel(point, json);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  /** A crossing is its edge if it inspects, and the complement of that in transit. */
  private void vehicles(JsonGenerator json) throws IOException {
    Instance instance = plan.instance();
    json.writeArrayFieldStart("vehicles");
    for (int vehicle = 0; vehicle < plan.routes().size(); vehicle++) {
      Route route = plan.routes().get(vehicle);
      json.writeStartArray();
      json.writeString(ControlCodes.spelledOut(rota.name(vehicle).badge()));
      json.writeString(ControlCodes.spelledOut(rota.name(vehicle).name().orElse("")));
      numbers(rota.changedDays(vehicle), json);
      numbers(daysOff(vehicle), json);
      json.writeNumber(route.start());
      for (Shift shift : route.shifts()) {
        numbers(
            IntStream.range(0, shift.crossings())
                .map(at -> Rota.inspects(instance, shift, at) ? shift.edge(at) : ~shift.edge(at)),
            json);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private IntStream daysOff(int vehicle) {
    Instance instance = plan.instance();
    return IntStream.range(0, instance.days()).filter(day -> instance.isOff(vehicle, day));
  }

  private static void numbers(IntStream numbers, JsonGenerator json) throws IOException {
    int[] all = numbers.toArray();
    json.writeArray(all, 0, all.length);
  }

  /** To a thousandth, since the page zooms in several hundred times. */
  private static void pixel(Drawing.Pixel point, JsonGenerator json) throws IOException {
    json.writeNumber(Math.rint(point.x() * 1000) / 1000);
    json.writeNumber(Math.rint(point.y() * 1000) / 1000);
  }
}

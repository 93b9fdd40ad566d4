package pcarp.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Rota;
import pcarp.lib.page.ControlCodes;
import pcarp.report.geo.Geography;
import pcarp.report.geo.Globe;
import pcarp.report.layout.Drawing;
import pcarp.report.layout.Mercator;
import pcarp.report.rota.RotaText;

/** What the page's script draws from, as JSON. {@code plan.js} reads it, and names its parts. */
record MapData(
    Instance instance,
    Rota rota,
    Drawing drawing,
    Optional<Geography> geography,
    TrackStyles styles) {
  String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeBooleanField("inShifts", instance.inShifts());
      json.writeBooleanField("open", instance.isOpen());
      if (drawing.projection().isPresent()) {
        projection(drawing.projection().get(), json);
      }
      stations(json);
      edges(json);
      vehicles(json);
      json.writeFieldName("directed");
      numbers(directedEdges(instance), json);
      json.writeArrayFieldStart("days");
      for (int day = 0; day < instance.days(); day++) {
        Optional<LocalDate> date = instance.dates().dateOf(day);
        json.writeArray(
            new String[] {
              date.map(LocalDate::toString).orElse(""), date.map(RotaText::date).orElse("")
            },
            0,
            2);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  static IntStream directedEdges(Instance instance) {
    return IntStream.range(0, instance.edges().size())
        .filter(edge -> instance.edges().get(edge).isOneWay());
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
    json.writeArrayFieldStart("edges");
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      json.writeStartArray();
      json.writeNumber(instance.from(edge));
      json.writeNumber(instance.to(edge));
      json.writeNumber(styles.of(edge));
      numbers(instance.edges().get(edge).closedDays().stream().mapToInt(day -> day - 1), json);
      // Track that is overdue in the morning shows as late on day 1, even if it is inspected then.
      numbers(
          rota.standing(edge).lateSpells().stream()
              .flatMapToInt(spell -> IntStream.of(spell.first(), Math.max(0, spell.last()))),
          json);
      for (Drawing.Pixel point : drawing.line(edge)) {
        pixel(point, json);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  /** A crossing is its edge if it inspects, and the complement of that in transit. */
  private void vehicles(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("vehicles");
    for (Crew crew : rota.crews()) {
      List<Duty> duties = crew.duties();
      json.writeStartArray();
      json.writeString(ControlCodes.spelledOut(crew.name().orElse("")));
      numbers(crew.changes().stream().mapToInt(Duty::day), json);
      numbers(duties.stream().filter(Duty::isOff).mapToInt(Duty::day), json);
      json.writeNumber(rota.plan().routes().get(crew.vehicle()).start());
      for (Duty duty : duties) {
        numbers(
            duty.crossings().stream()
                .mapToInt(each -> each.inspects() ? each.index() : ~each.index()),
            json);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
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

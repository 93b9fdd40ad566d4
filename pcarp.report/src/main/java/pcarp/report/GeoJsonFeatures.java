package pcarp.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.GeoPoint;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.lib.page.ControlCodes;
import pcarp.lib.text.Words;
import pcarp.report.geo.Geography;
import pcarp.report.rota.Duty;
import pcarp.report.rota.Rota;

/** The properties and the line of an edge or a shift. */
record GeoJsonFeatures(Plan plan, Rota rota, Geography geography, JsonGenerator json) {
  void edge(int index) throws IOException {
    Instance instance = plan.instance();
    Edge edge = instance.edges().get(index);
    start("edge");
    json.writeStringField("id", edge.id());
    json.writeStringField("from", instance.label(instance.from(index)));
    json.writeStringField("to", instance.label(instance.to(index)));
    json.writeStringField("fromId", edge.from());
    json.writeStringField("toId", edge.to());
    json.writeNumberField("cost", edge.cost());
    numberOrNull("period", edge.period());
    rules(index);
    List<Integer> days = rota.edgeDays().inspected(index);
    json.writeFieldName("inspectionDays");
    json.writeArray(days.stream().mapToInt(Integer::intValue).toArray(), 0, days.size());
    if (rota.hasDates()) {
      json.writeArrayFieldStart("inspectionDates");
      for (int day : days) {
        json.writeString(instance.dates().dateOf(day - 1).orElseThrow().toString());
      }
      json.writeEndArray();
    }
    numberOrNull("longestInterval", rota.edgeDays().longestInterval(index));
    json.writeNumberField("lateDays", plan.check().lateDays(index));
    json.writeBooleanField(
        "estimated",
        geography.isEstimated(instance.from(index)) || geography.isEstimated(instance.to(index)));
    finish(geography.line(index));
  }

  /** Those that the instance has, on every edge, since a GIS takes a layer as one table. */
  private void rules(int index) throws IOException {
    Set<Feature> features = plan.instance().features();
    Edge edge = plan.instance().edges().get(index);
    if (features.contains(Feature.RESTRICTED_TRACK)) {
      json.writeStringField("only", String.join(", ", edge.only()));
    }
    if (features.contains(Feature.ONE_WAY)) {
      json.writeBooleanField("oneWay", edge.isOneWay());
    }
    if (features.contains(Feature.MIN_GAP)) {
      json.writeNumberField("minGap", edge.minGap());
    }
    if (features.contains(Feature.OPEN_HORIZON)) {
      numberOrNull("last", edge.last());
      json.writeNumberField("next", edge.next());
    }
  }

  void shift(Duty duty) throws IOException {
    start("shift");
    json.writeObjectField("vehicle", duty.vehicle().cell());
    json.writeNumberField("day", duty.day());
    if (duty.date().isPresent()) {
      json.writeStringField("date", duty.date().get().toString());
    }
    json.writeStringField("from", duty.from());
    json.writeStringField("to", duty.to());
    json.writeNumberField("cost", duty.cost());
    if (plan.instance().inShifts()) {
      json.writeNumberField("time", duty.time());
    }
    if (rota.hasBaseline()) {
      json.writeBooleanField("changed", duty.changed());
    }
    json.writeStringField(
        "itinerary",
        ControlCodes.spelledOut(
            rota.itineraries().runs(duty).stream()
                .map(run -> run.text(rota.units()))
                .collect(joining("; "))));
    List<GeoPoint> line = new ArrayList<>();
    for (Duty.Crossing crossing : duty.crossings()) {
      List<GeoPoint> part = geography.lineTo(crossing.index(), crossing.arrival());
      boolean joined = !line.isEmpty() && line.get(line.size() - 1).equals(part.get(0));
      line.addAll(part.subList(joined ? 1 : 0, part.size()));
    }
    finish(line);
  }

  private void numberOrNull(String name, OptionalInt number) throws IOException {
    if (number.isPresent()) {
      json.writeNumberField(name, number.getAsInt());
    } else {
      json.writeNullField(name);
    }
  }

  private void start(String kind) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", kind);
  }

  private void finish(List<GeoPoint> line) throws IOException {
    json.writeEndObject();
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", "LineString");
    json.writeArrayFieldStart("coordinates");
    for (GeoPoint position : line) {
      json.writeStartArray();
      json.writeNumber(Words.exact(position.longitude()));
      json.writeNumber(Words.exact(position.latitude()));
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }
}

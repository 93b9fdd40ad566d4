package pcarp.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.Instance;
import pcarp.api.analysis.Crossing;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Standing;
import pcarp.lib.page.ControlCodes;
import pcarp.lib.text.Words;
import pcarp.report.geo.Geography;
import pcarp.report.rota.EdgeColumn;
import pcarp.report.rota.RotaText;

/** The properties and the line of an edge or a shift. */
record GeoJsonFeatures(Instance instance, RotaText text, Geography geography, JsonGenerator json) {
  void edges() throws IOException {
    List<EdgeColumn> columns = EdgeColumn.of(instance);
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      edge(edge, columns);
    }
  }

  /** Each has every property, since a GIS takes a layer as one table. */
  private void edge(int index, List<EdgeColumn> columns) throws IOException {
    Edge edge = instance.edges().get(index);
    start("edge");
    json.writeStringField("id", edge.id());
    json.writeStringField("from", instance.label(instance.from(index)));
    json.writeStringField("to", instance.label(instance.to(index)));
    json.writeStringField("fromId", edge.from());
    json.writeStringField("toId", edge.to());
    json.writeNumberField("cost", edge.cost());
    property("period", edge.get(Edge.PERIOD));
    if (instance.isOpen()) {
      property("last", edge.get(Edge.LAST));
      json.writeNumberField("next", edge.next());
    }
    List<Integer> days = text.inspectionDays(index);
    json.writeFieldName("inspectionDays");
    json.writeArray(days.stream().mapToInt(Integer::intValue).toArray(), 0, days.size());
    if (text.hasDates()) {
      json.writeArrayFieldStart("inspectionDates");
      for (int day : days) {
        json.writeString(instance.dates().dateOf(day - 1).orElseThrow().toString());
      }
      json.writeEndArray();
    }
    Standing standing = text.rota().standing(index);
    for (EdgeColumn column : columns) {
      property(column.key(), column.value().apply(standing));
    }
    json.writeBooleanField("late", standing.isLate());
    json.writeBooleanField(
        "estimated",
        geography.isEstimated(instance.from(index)) || geography.isEstimated(instance.to(index)));
    finish(geography.line(index));
  }

  void shift(Duty duty) throws IOException {
    start("shift");
    json.writeObjectField("vehicle", RotaText.vehicle(duty.crew()));
    json.writeNumberField("day", duty.day() + 1);
    if (duty.date().isPresent()) {
      json.writeStringField("date", duty.date().get().toString());
    }
    json.writeStringField("from", duty.from());
    json.writeStringField("to", duty.to());
    json.writeNumberField("cost", duty.work().travel());
    if (instance.inShifts()) {
      json.writeNumberField("time", duty.work().time());
    }
    if (text.hasBaseline()) {
      json.writeBooleanField("changed", duty.isChanged());
    }
    json.writeStringField("itinerary", ControlCodes.spelledOut(text.itinerary(duty, "; ")));
    List<GeoPoint> line = new ArrayList<>();
    for (Crossing crossing : duty.crossings()) {
      List<GeoPoint> part = geography.lineTo(crossing.index(), crossing.arrival());
      boolean joined = !line.isEmpty() && line.get(line.size() - 1).equals(part.get(0));
      line.addAll(part.subList(joined ? 1 : 0, part.size()));
    }
    finish(line);
  }

  private void property(String name, Optional<?> value) throws IOException {
    Object plain = value.orElse(null);
    json.writeObjectField(name, plain instanceof LocalDate ? plain.toString() : plain);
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

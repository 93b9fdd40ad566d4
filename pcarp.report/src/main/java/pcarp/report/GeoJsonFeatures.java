package pcarp.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Check;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.GeoPoint;
import pcarp.api.Instance;
import pcarp.api.analysis.Crossing;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Standing;
import pcarp.lib.page.ControlCodes;
import pcarp.report.geo.Geography;
import pcarp.report.rota.EdgeColumn;
import pcarp.report.rota.RotaText;

/**
 * The features of a layer: the edges, their requirements where there are programmes, and the
 * shifts.
 */
record GeoJsonFeatures(Instance instance, RotaText text, Geography geography) {
  Stream<Map<String, Object>> all() {
    List<EdgeColumn> columns =
        Stream.of(EdgeColumn.names(instance), EdgeColumn.of(instance))
            .flatMap(List::stream)
            .toList();
    boolean apart = text.dues().hasProgrammes();
    List<EdgeColumn> ofTrack = EdgeColumn.ofTrack(instance);
    return Stream.of(
            IntStream.range(0, apart ? instance.edges().size() : 0)
                .mapToObj(edge -> edge(edge, ofTrack)),
            text.rota()
                .inFileOrder()
                .filter(each -> !apart || each.requirement().isPresent())
                .map(each -> standing(apart ? "requirement" : "edge", each, columns)),
            text.rota().crews().stream().flatMap(crew -> crew.shifts().stream()).map(this::shift))
        .flatMap(Function.identity());
  }

  /** With what its requirements come to together. */
  private Map<String, Object> edge(int index, List<EdgeColumn> columns) {
    Check check = text.rota().plan().check();
    Standing worst = text.rota().standing(index);
    Map<String, Object> properties = track("edge", index);
    properties.put(
        "period",
        instance.requirements(index).stream()
            .flatMap(due -> due.asked().get(Due.PERIOD).stream())
            .min(Integer::compare));
    putDays(check.inspectionDays(index), properties);
    properties.put("lateDays", check.lateDays(index));
    return finished(properties, worst, columns);
  }

  /** Each has every property, since a GIS takes a layer as one table. */
  private Map<String, Object> standing(String kind, Standing standing, List<EdgeColumn> columns) {
    Map<String, Object> properties = track(kind, standing.edge());
    properties.put("period", EdgeColumn.stated(standing, Due.PERIOD));
    if (instance.isOpen()) {
      properties.put("last", EdgeColumn.stated(standing, Due.LAST));
      properties.put("next", EdgeColumn.stated(standing, Due.NEXT).orElse(1));
    }
    putDays(standing.passDays(), properties);
    return finished(properties, standing, columns);
  }

  private Map<String, Object> track(String kind, int index) {
    Edge edge = instance.edges().get(index);
    Map<String, Object> properties = object("kind", kind);
    properties.put("id", edge.id());
    properties.put("from", instance.label(instance.from(index)));
    properties.put("to", instance.label(instance.to(index)));
    properties.put("fromId", edge.from());
    properties.put("toId", edge.to());
    properties.put("cost", edge.cost());
    return properties;
  }

  private void putDays(List<Integer> days, Map<String, Object> properties) {
    properties.put("inspectionDays", days.stream().map(day -> day + 1));
    if (text.hasDates()) {
      properties.put("inspectionDates", days.stream().map(instance.dates()::dateOf));
    }
  }

  private Map<String, Object> finished(
      Map<String, Object> properties, Standing standing, List<EdgeColumn> columns) {
    int index = standing.edge();
    columns.forEach(column -> properties.put(column.key(), column.value().apply(standing)));
    properties.put("late", standing.isLate());
    properties.put(
        "estimated",
        geography.isEstimated(instance.from(index)) || geography.isEstimated(instance.to(index)));
    return feature(properties, geography.line(index));
  }

  private Map<String, Object> shift(Duty duty) {
    Map<String, Object> properties = object("kind", "shift");
    properties.put("vehicle", RotaText.vehicle(duty.crew()));
    properties.put("day", duty.day() + 1);
    duty.date().ifPresent(date -> properties.put("date", date));
    properties.put("from", duty.from());
    properties.put("to", duty.to());
    properties.put("cost", duty.work().cost());
    if (instance.inShifts()) {
      properties.put("time", duty.work().time());
    }
    if (text.hasBaseline()) {
      properties.put("changed", duty.isChanged());
    }
    if (text.has(Feature.PINS)) {
      properties.put("pinned", duty.isPinned());
    }
    if (text.has(Feature.PROGRAMMES)) {
      properties.put("records", duty.records());
    }
    properties.put("itinerary", ControlCodes.spelledOut(text.itinerary(duty, "; ")));
    List<GeoPoint> line = new ArrayList<>();
    for (Crossing crossing : duty.crossings()) {
      List<GeoPoint> part = geography.lineTo(crossing.index(), crossing.arrival());
      boolean joined = !line.isEmpty() && line.get(line.size() - 1).equals(part.get(0));
      line.addAll(part.subList(joined ? 1 : 0, part.size()));
    }
    return feature(properties, line);
  }

  private static Map<String, Object> feature(Map<String, Object> properties, List<GeoPoint> line) {
    Map<String, Object> geometry = object("type", "LineString");
    geometry.put("coordinates", line.stream().map(at -> List.of(at.longitude(), at.latitude())));
    Map<String, Object> feature = object("type", "Feature");
    feature.put("properties", properties);
    feature.put("geometry", geometry);
    return feature;
  }

  /** An object that keeps its order, and begins by saying what it is. */
  static Map<String, Object> object(String key, String kind) {
    return new LinkedHashMap<>(Map.of(key, kind));
  }
}

package pcarp.report.html;

import static pcarp.lib.page.Html.at;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.analysis.Rota;
import pcarp.lib.text.Words;
import pcarp.report.geo.Geography;
import pcarp.report.layout.Drawing;
import pcarp.report.layout.Drawings;

/**
 * The map, or without coordinates the diagram. The track is drawn here, for viewers that run no
 * script. The page's script draws it again for each view, with the day's shifts on top.
 */
final class NetworkSection {
  /** Laying out a diagram takes far longer than projecting a map. */
  private static final int MOST_EDGES_OF_A_DIAGRAM = 20_000;

  private static final int MOST_EDGES_OF_A_MAP = 60_000;

  private final Instance instance;
  private final Optional<Rota> rota;
  private final Page page;
  private final TrackStyles styles;

  /** Without a rota, the track alone. */
  NetworkSection(Instance instance, Optional<Rota> rota, Page page) {
    this.instance = instance;
    this.rota = rota;
    this.page = page;
    styles = new TrackStyles(instance);
  }

  /** Where any station will do, none is marked. */
  static boolean isMarkedAsStabling(Instance instance, int node) {
    return instance.inShifts() && !instance.stabling().isEmpty() && instance.isStabling(node);
  }

  void write(Drawings drawings) throws IOException {
    page.add("<section id=\"network\" aria-label=\"Network\">");
    boolean isMap = Geography.isKnown(instance);
    int most = isMap ? MOST_EDGES_OF_A_MAP : MOST_EDGES_OF_A_DIAGRAM;
    if (instance.edges().size() > most) {
      page.add(
          "<p>There is no {} of more than {}.{}</p></section>\n",
          isMap ? "map" : "diagram",
          Words.count(most, "edge"),
          isMap ? " Write the plan as .geojson to see it in a GIS." : "");
      return;
    }
    Optional<Geography> geography = Geography.of(instance);
    Drawing drawing = drawings.of(instance, geography);
    page.add(
        Page.resources("controls.html"),
        instance.days(),
        instance.dates().firstDay().isPresent() ? "date" : "number");
    programmes();
    page.add(
        "</div><div class=\"board\"><div class=\"map-side\"><div class=\"frame\">"
            + "<svg id=\"map\" class=\"{}\" viewBox=\"0 0 {} {}\" tabindex=\"0\" role=\"img\" aria-label=\"{}\">"
            + "<g id=\"grid\"></g><g class=\"lines\"><path id=\"halo\"/>"
            + "<path id=\"due\" class=\"falling\"/><path id=\"late\" class=\"late\"/></g>",
        drawing.isSmall() ? "small" : "large",
        Drawing.WIDTH,
        drawing.height(),
        isMap ? "A map of the track, north up" : "A diagram of the track");
    track(drawing);
    page.add("<g id=\"shifts\"></g>");
    stations(drawing);
    page.add(Page.resources("board.html"));
    legend(geography);
    page.add(
        """
        </div><div class="side"><output id="when" for="day"></output><p id="late-today"></p>\
        <p id="due-today"></p><ol id="today"></ol></div></div>\
        <template id="plan" data-network="{}" data-shifts="{}"></template></section>
        """,
        new MapData(instance, drawing, geography, styles).json(),
        ShiftData.json(rota));
  }

  /** The choice of one programme, where there are several. */
  private void programmes() throws IOException {
    if (instance.programmes().size() > 1) {
      page.add(
          "<select id=\"programme\" aria-label=\"Programme\" autocomplete=\"off\"><option>All programmes</option>");
      for (String programme : instance.programmes()) {
        page.add("<option>{}</option>", programme);
      }
      page.add("</select>");
    }
  }

  /** A path for each style, the faintest first. */
  private void track(Drawing drawing) throws IOException {
    List<StringBuilder> paths =
        Stream.generate(StringBuilder::new).limit(styles.all().size()).toList();
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      String command = "M";
      for (Drawing.Pixel point : drawing.line(edge)) {
        paths.get(styles.of(edge)).append(command + at(point.x()) + " " + at(point.y()));
        command = "L";
      }
    }
    page.add("<g id=\"track\" class=\"lines\">");
    for (int style = paths.size() - 1; style >= 0; style--) {
      page.add(
          "<path class=\"{}\" data-style=\"{}\" d=\"{}\"/>\n",
          styles.all().get(style).classes(),
          style,
          paths.get(style));
    }
    page.add("</g>");
  }

  private void stations(Drawing drawing) throws IOException {
    int named = drawing.isSmall() ? instance.nodes().size() : 0;
    page.add("<g id=\"stations\">");
    for (int node = 0; node < named; node++) {
      Drawing.Pixel dot = drawing.station(node);
      page.add(
          "<circle class=\"{}\" r=\"4\" cx=\"{}\" cy=\"{}\"/>",
          isMarkedAsStabling(instance, node) ? "stabling" : "stop",
          at(dot.x()),
          at(dot.y()));
    }
    page.add("</g><g id=\"names\">");
    for (int node = 0; node < named; node++) {
      Drawing.Pixel dot = drawing.station(node);
      page.add(
          "<text x=\"{}\" y=\"{}\">{}</text>\n",
          at(dot.x()),
          at(dot.y() - 9),
          instance.label(node));
    }
    page.add("</g>");
  }

  /** Only what this plan shows. */
  private void legend(Optional<Geography> geography) throws IOException {
    page.add("<p class=\"legend lines\">");
    if (rota.isPresent()) {
      key("inspecting", "inspected this day");
      key("transit", "in transit");
      key("falling", "due this day");
    }
    for (TrackStyles.Style style : styles.used()) {
      key(style.classes(), style.meaning());
    }
    if (rota.isPresent() && !rota.get().late().isEmpty()) {
      key("late", "late this day");
    }
    if (instance.inShifts() && !instance.stabling().isEmpty()) {
      page.add(
          "<span><svg viewBox=\"0 0 30 10\"><path class=\"stabling\" d=\"M20 0h9v9h-9z\"/></svg> stabling</span>");
    }
    if (instance.edges().stream().anyMatch(edge -> !edge.closedDays().isEmpty())) {
      page.add("<span><b>✕</b> closed this day</span>");
    }
    if (MapData.directedEdges(instance).findAny().isPresent()) {
      page.add("<span><b>→</b> one way</span>");
    }
    int estimated = geography.map(Geography::estimatedStations).orElse(0);
    page.add(
        "</p><p class=\"note\">{} {}{}<span class=\"screen\">Drag to move, and hold Ctrl to zoom with the wheel."
            + " Choose a vehicle to follow it.</span></p>",
        geography.isPresent()
            ? "North is up."
            : "A diagram, not a map: the stations have no coordinates.",
        estimated == 0
            ? ""
            : "For lack of coordinates, the place of "
                + Words.count(estimated, "station")
                + " is estimated. ",
        instance.inShifts() ? "Vehicles stand where they spend the night. " : "");
  }

  private void key(String classes, String meaning) throws IOException {
    page.add(
        "<span><svg viewBox=\"0 0 30 10\"><path class=\"{}\" d=\"M3 5h24\"/></svg> {}</span>",
        classes,
        meaning);
  }
}

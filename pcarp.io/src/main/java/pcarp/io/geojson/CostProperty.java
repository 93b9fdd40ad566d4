package pcarp.io.geojson;

import static pcarp.io.table.TrackColumns.COST;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import pcarp.io.table.grid.Numeral;
import pcarp.io.table.header.Heading;
import pcarp.io.table.header.TableHeader;
import pcarp.lib.geo.GreatCircle;

/**
 * Settles which property of a layer is the cost. One that is only called a length may be that of a
 * tunnel or a whole route, in any unit, so it must agree with the drawing.
 */
final class CostProperty {
  private static final double NEARLY_ALL = 0.9;

  /** Track is longer than a rough drawing of it, and hardly ever shorter. */
  private static final double SHORTEST = 0.9;

  private static final double LONGEST = 1.4;

  /** What rounding may add to the difference, in km. */
  private static final double ROUNDING = 0.05;

  private CostProperty() {}

  /** Returns what its values are multiplied by: those in a unit that is not stated become km. */
  static double settle(
      Layer layer, List<Integer> lines, TableHeader header, Consumer<String> notices) {
    List<Integer> places = header.all(COST);
    if (places.isEmpty() || header.hasOwnName(COST)) {
      return 1;
    }
    for (int place : places) {
      OptionalDouble unit =
          DoubleStream.of(1, 0.001, 1.609344, 0.0003048)
              .filter(
                  km ->
                      lines.stream().filter(line -> agrees(layer, line, place, km)).count()
                          >= NEARLY_ALL * lines.size())
              .findFirst();
      if (unit.isPresent()) {
        header.assign(COST, place);
        boolean stated = Heading.has("m mi miles").test(header.row.heading(place));
        double factor = stated ? 1 : unit.getAsDouble();
        header
            .row
            .placed(notices)
            .accept(
                "%s agrees with the drawn lengths, and is read as the cost%s."
                    .formatted(header.row.name(place), factor == 1 ? "" : ", converted to km"));
        return factor;
      }
    }
    header.assign(COST, -1);
    header
        .row
        .placed(notices)
        .accept(
            "%s does not give the drawn length of nearly all lines. If it is the cost all the same, give %s."
                .formatted(
                    header.row.name(places.get(0)), header.row.option("cost", places.get(0))));
    return 1;
  }

  private static boolean agrees(Layer layer, int line, int place, double unit) {
    Numeral value = Numeral.of(layer.lineProperties.row(line).peek(place));
    double drawn = layer.lines.get(line).stream().mapToDouble(GreatCircle::kilometres).sum();
    double rounding = Math.min(ROUNDING, drawn / 4);
    return DoubleStream.of(value.withPoint(), value.withComma())
        .map(stated -> stated * unit)
        .anyMatch(km -> km >= SHORTEST * drawn - rounding && km <= LONGEST * drawn + rounding);
  }
}

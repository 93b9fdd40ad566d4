package pcarp.lib.page;

import static pcarp.lib.page.Html.at;
import static pcarp.lib.page.Html.text;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * A step chart of a few series as inline SVG, which needs no script or style sheet. Series differ
 * in their dashes as well as their colours.
 */
public final class Chart {
  /** A point of a series. One that is not finite is left out. */
  public record Point(double x, double y) {}

  private record Series(String name, List<Point> points) {}

  /** From the palette of Okabe and Ito, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#222222", "#e69f00", "#56b4e9");

  private static final List<String> DASHES =
      List.of("none", "7 4", "2 3", "10 3 2 3", "14 5", "5 3 2 3 2 3");
  private static final int WIDTH = 720;
  private static final int LEFT = 84;
  private static final int RIGHT = WIDTH - 24;
  private static final int TOP = 14;
  private static final int BOTTOM = 260;

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private boolean logX;
  private boolean logY;

  /** An empty chart. The title is for screen readers, and is not drawn. */
  public Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Makes x logarithmic. A value of zero or less is drawn at the axis's low end. */
  public Chart logX(boolean logarithmic) {
    logX = logarithmic;
    return this;
  }

  public Chart logY(boolean logarithmic) {
    logY = logarithmic;
    return this;
  }

  /** Adds points, in order of x, whose y holds until the next. */
  public Chart steps(String name, List<Point> points) {

    List<Point> finite =
        points.stream().filter(p -> Double.isFinite(p.x()) && Double.isFinite(p.y())).toList();
    series.add(new Series(name, finite));
    return this;
  }

  /** The {@code svg} element; empty where there is nothing to draw. */
  public String svg() {
    if (series.stream().allMatch(one -> one.points().isEmpty())) {
      return "";
    }
    ChartAxis x = ChartAxis.around(values(Point::x), logX);
    ChartAxis y = ChartAxis.around(values(Point::y), logY).withRoom();
    StringBuilder body = new StringBuilder();
    grid(x, y, body);
    int left = LEFT;
    int top = BOTTOM + 62;
    for (int index = 0; index < series.size(); index++) {
      Series one = series.get(index);
      if (one.points().isEmpty()) {
        continue; // it keeps its colour and dashes, so the others look alike in every chart
      }
      int width = 56 + 7 * one.name().length();
      if (left > LEFT && left + width > WIDTH) {
        left = LEFT;
        top += 20;
      }
      body.append(stroke(index, path(one, x, y), one.name()))
          .append(dot(index, one.points().get(0), x, y))
          .append(stroke(index, "M" + left + " " + (top - 4) + "h32", one.name()))
          .append(label(left + 38, top, "start", one.name()));
      left += width;
    }
    return ("<svg class=\"chart\" role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %s %s\""
            + " width=\"%s\" font-size=\"12\">%s</svg>")
        .formatted(text(title), WIDTH, top + 10, WIDTH, body);
  }

  private double[] values(ToDoubleFunction<Point> coordinate) {
    return series.stream().flatMap(one -> one.points().stream()).mapToDouble(coordinate).toArray();
  }

  private void grid(ChartAxis x, ChartAxis y, StringBuilder svg) {
    DecimalFormat figure =
        new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT));
    StringBuilder lines = new StringBuilder();
    for (BigDecimal tick : x.ticks()) {
      double across = across(x, tick.doubleValue());
      lines.append("M" + at(across) + " " + TOP + "V" + BOTTOM);
      svg.append(label(across, BOTTOM + 17, "middle", figure.format(tick)));
    }
    for (BigDecimal tick : y.ticks()) {
      double down = down(y, tick.doubleValue());
      lines.append("M" + LEFT + " " + at(down) + "H" + RIGHT);
      svg.append(label(LEFT - 7, down + 4, "end", figure.format(tick)));
    }
    svg.append("<path fill=\"none\" stroke=\"#dde1e6\" d=\"" + lines + "\"/>")
        .append("<path fill=\"none\" stroke=\"#697077\" d=\"M" + LEFT + " " + TOP)
        .append("V" + BOTTOM + "H" + RIGHT + "\"/>")
        .append(label((LEFT + RIGHT) / 2.0, BOTTOM + 37, "middle", scaled(xLabel, logX)))
        .append("<g transform=\"rotate(-90)\">")
        .append(label(-(TOP + BOTTOM) / 2.0, 13, "middle", scaled(yLabel, logY)))
        .append("</g>");
  }

  private static String scaled(String label, boolean logarithmic) {
    return logarithmic ? label + " (log scale)" : label;
  }

  private static String path(Series one, ChartAxis x, ChartAxis y) {
    StringBuilder path = new StringBuilder();
    String last = "";
    for (Point point : one.points()) {
      String across = at(across(x, point.x()));
      String down = at(down(y, point.y()));
      String move = "H" + across + "V" + down;
      path.append(path.isEmpty() ? "M" + across + " " + down : move.equals(last) ? "" : move);
      last = move;
    }
    return path.toString();
  }

  private static String stroke(int index, String path, String name) {
    return ("<path fill=\"none\" stroke-width=\"2\" stroke=\"%s\" stroke-dasharray=\"%s\" d=\"%s\">"
            + "<title>%s</title></path>")
        .formatted(colour(index), DASHES.get(index % DASHES.size()), path, text(name));
  }

  private static String dot(int index, Point point, ChartAxis x, ChartAxis y) {
    return "<circle r=\"3\" fill=\"%s\" cx=\"%s\" cy=\"%s\"/>"
        .formatted(colour(index), at(across(x, point.x())), at(down(y, point.y())));
  }

  private static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  private static String label(double x, double y, String anchor, String words) {
    return "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"currentColor\">%s</text>"
        .formatted(at(x), at(y), anchor, text(words));
  }

  private static double across(ChartAxis x, double value) {
    return LEFT + (RIGHT - LEFT) * x.share(value);
  }

  private static double down(ChartAxis y, double value) {
    return BOTTOM - (BOTTOM - TOP) * y.share(value);
  }
}

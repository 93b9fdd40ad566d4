package pcarp.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import pcarp.api.Origin.Moment;
import pcarp.api.Plan;
import pcarp.lib.page.Chart;
import pcarp.lib.page.Chart.Point;
import pcarp.lib.text.Words;

/** The best cost and bound over the solve, which tells whether more time would have helped. */
record ProgressSection(Plan plan, Page page) {
  /** A first plan full of penalties would flatten all that follows on a plain scale. */
  private static final double LOG_RATIO = 8;

  void write() throws IOException {
    page.add("<section id=\"progress\"><h2>Cost against time</h2>");
    List<Moment> moments = new ArrayList<>(plan.origin().history());
    double found =
        moments.stream()
            .filter(moment -> moment.objective() <= plan.objective())
            .mapToDouble(Moment::seconds)
            .min()
            .orElse(Double.NaN);
    double end =
        moments.stream().mapToDouble(Moment::seconds).reduce(plan.origin().seconds(), Math::max);
    moments.add(new Moment(end, plan.objective(), plan.bound()));
    double highest = moments.stream().mapToDouble(Moment::objective).max().orElseThrow();
    double lowest = plan.bound().orElse(plan.objective());
    page.add(
        "<p class=\"note\">{}</p>",
        Double.isNaN(found)
            ? "The plan has no record of its search, so only the result is shown."
            : "This plan was found after "
                + Words.seconds(found)
                + ", in a solve of "
                + Words.seconds(end)
                + ".");
    page.add(
        new Chart("The best cost and bound over the solve", "seconds", "cost")
            .logY(lowest > 0 && highest > LOG_RATIO * lowest)
            .steps("best plan", points(moments, Moment::objective))
            .steps("lower bound", points(moments, moment -> moment.bound().orElse(Double.NaN)))
            .svg());
    page.add("</section>\n");
  }

  private static List<Point> points(List<Moment> moments, ToDoubleFunction<Moment> value) {
    return moments.stream().map(at -> new Point(at.seconds(), value.applyAsDouble(at))).toList();
  }
}

package pcarp.model.shifts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;
import pcarp.lib.formulation.PeriodRows;

/** The late variables p of an open horizon, and the rows that its periods ask for. */
final class HorizonRows {
  /** The days of the horizon from {@code first} and before {@code end}; there may be none. */
  private record Span(int first, int end) {}

  private record Window(int edge, Span days, int late) {}

  private final List<Window> windows = new ArrayList<>();

  /** Adds the variables. Late days that the same passes would avoid share one. */
  HorizonRows(MipBuilder mip, Instance instance) {
    int days = instance.days();
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      Edge track = instance.edges().get(edge);
      int period = instance.period(edge);
      Map<Span, Integer> lateDays = new LinkedHashMap<>();
      for (int day = Math.max(0, period - track.last().orElse(0));
          period > 0 && day < days + track.next() - 1;
          day++) {
        int first = Math.min(days, Math.max(0, day - period + 1));
        lateDays.merge(new Span(first, Math.min(days, day + 1)), 1, Integer::sum);
      }
      for (Map.Entry<Span, Integer> entry : lateDays.entrySet()) {
        int day = Math.min(entry.getKey().first(), days - 1);
        Variable meaning =
            new Variable(Variable.Kind.LATE, day, Variable.NONE, edge, Variable.NONE);
        int late = mip.integer(meaning, 0, 1, entry.getValue() * instance.penalty(edge));
        windows.add(new Window(edge, entry.getKey(), late));
      }
    }
  }

  void addTo(MipBuilder mip, PeriodRows.Passes passes) {
    for (Window window : windows) {
      MipBuilder.Row row = mip.row("window").add(window.late(), 1);
      passes.add(
          row,
          window.edge(),
          window.days().first(),
          window.days().end() - window.days().first(),
          1);
      row.atLeast(1);
    }
  }

  /** Writes the late days into a solution, from the edges that are inspected on each day. */
  void write(List<BitSet> passes, double[] values) {
    for (Window window : windows) {
      List<BitSet> days = passes.subList(window.days().first(), window.days().end());
      values[window.late()] = days.stream().anyMatch(day -> day.get(window.edge())) ? 0 : 1;
    }
  }
}

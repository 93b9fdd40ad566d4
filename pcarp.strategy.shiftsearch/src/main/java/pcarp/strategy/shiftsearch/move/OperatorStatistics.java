package pcarp.strategy.shiftsearch.move;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the steps of each operator have gained. A step with two counts for both. For all threads.
 */
final class OperatorStatistics {
  private record Count(long calls, long kept, long better, double gain, long nanos) {
    Count plus(Count other) {
      return new Count(
          calls + other.calls,
          kept + other.kept,
          better + other.better,
          gain + other.gain,
          nanos + other.nanos);
    }
  }

  private final Map<String, Count> counts = new TreeMap<>();

  synchronized void add(List<String> operators, boolean kept, double gain, long nanos) {
    Count step = new Count(1, kept ? 1 : 0, gain > 1e-9 ? 1 : 0, Math.max(0, gain), nanos);
    operators.forEach(name -> counts.merge(name, step, Count::plus));
  }

  synchronized Optional<String> table() {
    StringBuilder table = new StringBuilder("The operators of the search in shifts:");
    String row = "%n  %-20s %10s %10s %10s %12s %8s";
    table.append(row.formatted("operator", "calls", "kept", "better", "gain", "ms"));
    counts.forEach(
        (name, sum) ->
            table.append(
                row.formatted(
                    name,
                    sum.calls,
                    sum.kept,
                    sum.better,
                    Math.round(sum.gain),
                    sum.nanos / 1_000_000)));
    return counts.isEmpty() ? Optional.empty() : Optional.of(table.toString());
  }
}

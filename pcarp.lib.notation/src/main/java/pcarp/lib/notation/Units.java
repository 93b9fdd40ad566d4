package pcarp.lib.notation;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.GeoPoint;
import pcarp.api.Instance;
import pcarp.api.analysis.Work;
import pcarp.lib.geo.GreatCircle;
import pcarp.lib.text.Words;

/**
 * How costs and times are worded. Unless the instance names a unit of cost, they read as kilometres
 * and as hours and minutes only where its figures bear that out, and are otherwise bare numbers.
 */
public final class Units {
  /** In km/h. Outside these, costs are metres or money, or times are seconds or hours. */
  private static final double SLOWEST = 2;

  private static final double FASTEST = 400;

  /** Track is somewhat longer than the straight line. In miles it would be shorter. */
  private static final double LEAST_DETOUR = 0.9;

  private static final double MOST_DETOUR = 1.35;

  private final boolean minutes;
  private final Optional<String> costUnit;
  private final boolean assumesKilometres;
  private final boolean timed;

  public Units(Instance instance) {
    minutes = instance.inShifts() && hasSpeedsOfTrains(instance);
    assumesKilometres = instance.costUnit().isEmpty() && (minutes || matchesTheGlobe(instance));
    costUnit = assumesKilometres ? Optional.of("km") : instance.costUnit();
    timed =
        instance.inShifts()
            && (instance.edges().stream()
                    .anyMatch(edge -> edge.time().isPresent() || edge.transit().isPresent())
                || instance.fleet().stream()
                    .anyMatch(each -> each.speed().isPresent() || each.transitSpeed().isPresent()));
  }

  /** Where track takes no time to pass over, as in capacitated arc routing, "time" is a load. */
  private static boolean hasSpeedsOfTrains(Instance instance) {
    double cost = 0;
    double time = 0;
    double transit = 0;
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      if (instance.edges().get(edge).time().isEmpty()) {
        return false;
      }
      cost += instance.cost(edge);
      time += instance.time(edge);
      transit += instance.transit(edge);
    }
    double speed = 60 * cost / time / (instance.costUnit().equals(Optional.of("m")) ? 1000 : 1);
    return transit > 0 && speed >= SLOWEST && speed <= FASTEST;
  }

  private static boolean matchesTheGlobe(Instance instance) {
    double[] detours =
        IntStream.range(0, instance.edges().size())
            .mapToDouble(edge -> instance.cost(edge) / length(instance, edge))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double median = detours.length == 0 ? 0 : detours[detours.length / 2];
    return median >= LEAST_DETOUR && median <= MOST_DETOUR;
  }

  /** In km; 0 where it is unknown. */
  private static double length(Instance instance, int edge) {
    Optional<GeoPoint> from = instance.station(instance.from(edge)).position();
    Optional<GeoPoint> to = instance.station(instance.to(edge)).position();
    return instance.edges().get(edge).course().isEmpty() && from.isPresent() && to.isPresent()
        ? GreatCircle.kilometres(from.get(), to.get())
        : GreatCircle.kilometres(instance.edges().get(edge).course());
  }

  /** The heading over {@link #time}s. */
  public String timeHeading() {
    return minutes ? "Hours" : "Time";
  }

  /** Under a heading that says what it is: {@code 18.4 km}, or a bare number. */
  public String travel(double cost) {
    return assumesKilometres
        ? Words.cost(cost < 0.1 ? cost : Math.rint(cost * 10) / 10) + " km"
        : Words.cost(cost) + costUnit.map(unit -> " " + unit).orElse("");
  }

  /** Under a heading that says what it is: {@code 0:36}, or a bare number. */
  public String time(double time) {
    long rounded = Math.round(time);
    return minutes
        ? String.format(Locale.ROOT, "%d:%02d", rounded / 60, rounded % 60)
        : Words.cost(time);
  }

  /** {@code 18 km}, or {@code travel 18}. */
  public String travelInSentence(double cost) {
    return (costUnit.isPresent() ? "" : "travel ") + travel(cost);
  }

  /** In a sentence: {@code 18 km, 0:36}, or {@code travel 18, time 36}. */
  public String both(Work work) {
    return travelInSentence(work.travel()) + (timed ? ", " + timeInSentence(work.time()) : "");
  }

  /** {@code 0:36}, or {@code time 36}. */
  public String timeInSentence(double time) {
    return (minutes ? "" : "time ") + time(time);
  }

  /** Says what was assumed, if anything. */
  public Optional<String> note() {
    String note =
        (assumesKilometres ? "Costs are taken to be kilometres. " : "")
            + (minutes ? "Times are taken to be minutes, so 1:05 is 65." : "");
    return note.isEmpty() ? Optional.empty() : Optional.of(note.strip());
  }
}

package pcarp.engine.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.engine.clash.Restriction;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.engine.clash.RuleSearch;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.text.Words;

/**
 * An obstacle in words, with the few rules that bring it about.
 *
 * @param edge the edge that it is about, or {@link Restriction#NO_EDGE}
 */
record Explanation(String text, List<Restriction> causes, int edge) {
  /** Where these alone are the cause, the trouble may be that the network is in parts. */
  private static final Set<Subject> PLACES =
      EnumSet.of(Subject.START, Subject.END, Subject.HOME, Subject.STABLING);

  static Explanation of(Obstacle obstacle, PossiblePasses possible, RuleSearch search) {
    int edge = obstacle.edge();
    List<Restriction> causes = search.causesOf(obstacle.holds(), edge);
    boolean onlyPlaces =
        !causes.isEmpty() && causes.stream().allMatch(rule -> PLACES.contains(rule.subject()));
    return new Explanation(
        obstacle.words()
            + RuleSearch.listed(causes)
            + (edge == Restriction.NO_EDGE ? "" : tooLong(possible, edge))
            + (onlyPlaces ? inParts(possible.instance(), edge) : "")
            + obstacle.remarks(),
        causes,
        edge);
  }

  Explanation followedBy(String sentences) {
    return new Explanation(text + sentences, causes, edge);
  }

  /** A sentence after a space, if the edge fits no shift between stabling stations. */
  private static String tooLong(PossiblePasses possible, int edge) {
    Instance instance = possible.instance();

    double own = instance.time(edge);
    double shift = possible.travel().shortestShift(edge);
    // Turns and speeds are among the causes, and with them there is no one time to tell.
    if (shift <= possible.longestRange()
        || Double.isInfinite(shift)
        || instance.isOpen()
        || instance.features().contains(Feature.TURNS)
        || instance.features().contains(Feature.VEHICLE_RATES)) {
      return "";
    }
    return " It takes "
        + roundedUp(own)
        + (shift == own
            ? "."
            : ", or " + roundedUp(shift) + " with the ways from and to stabling.");
  }

  /** So that a time never reads as if it fitted. */
  private static String roundedUp(double time) {
    return Words.exact(
        BigDecimal.valueOf(time)
            .round(new MathContext(12))
            .setScale(time < 1 ? 6 : 2, RoundingMode.CEILING)
            .doubleValue());
  }

  /** A sentence after a space, if the network is in parts, which no rule states. */
  static String inParts(Instance instance, int edge) {
    ConnectedParts parts = new ConnectedParts(instance, any -> true);
    int here = edge == Restriction.NO_EDGE ? 0 : instance.from(edge);
    return IntStream.range(0, instance.nodes().size())
        .filter(node -> parts.of(node) != parts.of(here))
        .mapToObj(
            node ->
                " No track leads from %s to %s (%s)."
                    .formatted(instance.label(here), instance.label(node), whyApart(instance)))
        .findFirst()
        .orElse("");
  }

  /** The likeliest cause of a network in parts, as a question. */
  static String whyApart(Instance instance) {
    return instance.edges().stream().allMatch(edge -> edge.course().isEmpty())
        ? "is a station spelled in two ways?"
        : "do lines only nearly meet? --snap joins those";
  }
}

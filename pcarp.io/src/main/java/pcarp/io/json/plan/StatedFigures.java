package pcarp.io.json.plan;

import static pcarp.io.Source.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import pcarp.api.Plan;
import pcarp.api.Status;
import pcarp.lib.text.Words;

/** What a plan file says of its own cost and quality, to be held against its routes. */
final class StatedFigures {
  private final Map<String, Double> figures = new HashMap<>();
  private String status = Status.FEASIBLE.word();

  void figure(String name, double value) {
    figures.put(name, value);
  }

  void status(String word) {
    status = word;
  }

  /**
   * Reports each figure that the routes belie, and returns the plan with its bound if that holds.
   */
  Plan verify(Plan plan, Consumer<String> misstatements) {
    double shiftCosts = plan.check().shiftCosts();
    compare("objective", plan.objective(), shiftCosts, misstatements);
    compare("travelCost", plan.check().travelCost(), shiftCosts, misstatements);
    compare("penaltyCost", plan.check().penaltyCost(), shiftCosts, misstatements);
    compare("targetCost", plan.check().targetCost(), shiftCosts, misstatements);
    Double bound = figures.get("bound");
    boolean proved = bound != null && agree(bound, plan.objective());
    boolean tooHigh = bound != null && !proved && bound > plan.objective();
    if (bound != null && tooHigh && plan.check().isValid()) {
      misstatements.accept(
          "The file gives the bound as %s, but its own routes cost less: %s."
              .formatted(Words.exact(bound), Words.exact(plan.objective())));
    }
    if (status.equals(Status.OPTIMAL.word())) {
      if (!proved) {
        misstatements.accept(
            "The file gives the status as optimal, but has no bound that proves it.");
      }
    } else if (!status.equals(Status.FEASIBLE.word())) {
      misstatements.accept(
          "The file gives the status as " + quote(status) + ", but a plan is optimal or feasible.");
    }
    return bound == null || tooHigh ? plan : plan.withBound(bound);
  }

  private void compare(
      String name, double actual, double shiftCosts, Consumer<String> misstatements) {
    Double stated = figures.get(name);
    if (stated != null && !agree(stated, actual)) {
      misstatements.accept(
          "The file gives the %s as %s, but the routes make it %s."
                  .formatted(name, Words.exact(stated), Words.exact(actual))
              + (agree(Math.abs(stated - actual), shiftCosts) && shiftCosts > 0
                  ? " The difference is the shift costs, which count only in the objective."
                  : ""));
    }
  }

  /** Another program may have summed the same costs in another order. */
  private static boolean agree(double stated, double actual) {
    return Math.abs(stated - actual) <= 1e-9 * Math.max(1, Math.abs(actual));
  }
}

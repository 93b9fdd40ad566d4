package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import pcarp.api.Instance;
import pcarp.engine.clash.DayWords;
import pcarp.lib.text.Words;

/** Puts a {@link ClosureClash} into words. */
record ClashText(Instance instance, Goal goal, List<ForcedPass> passes) {
  private static final int NAMED = 8;

  String tooMany() {
    return passes(" That is more than " + fleet() + " can do on those days.");
  }

  /**
   * For passes that no routes join.
   *
   * @param fromStarts whether the start stations have a part in it
   * @param onTheWay the edges whose closures have a part in it by barring the way
   */
  String tooFar(boolean fromStarts, BitSet onTheWay) {
    List<String> barring =
        onTheWay.stream().limit(NAMED + 1).mapToObj(instance::edgeLabel).toList();
    return passes(
        (passes.size() == 1
                ? " No vehicle can get there then, and back"
                : " They lie too far apart for " + fleet() + " to do that")
            + (fromStarts ? ", given the start stations" : "")
            + (barring.isEmpty()
                ? ""
                : ", with the closures of "
                    + (barring.size() > NAMED ? "other track" : DayWords.list(barring, "and"))
                    + " on the way")
            + ".");
  }

  private String fleet() {
    return Words.count(instance.vehicles(), "vehicle");
  }

  private String passes(String obstacle) {
    List<String> each = new ArrayList<>();
    for (ForcedPass pass : passes.subList(0, Math.min(NAMED, passes.size()))) {
      each.add(
          instance.edgeLabel(pass.edge())
              + " ("
              + DayWords.on(instance, pass.days(), "or", "on one of ")
              + ")");
    }
    if (passes.size() > NAMED) {
      each.add(passes.size() - NAMED + " more");
    }
    boolean one = passes.size() == 1;
    String need =
        goal == Goal.VALID
            ? "%s must be %s, and %s open only then."
                .formatted(
                    DayWords.list(each, "and"),
                    instance.inShifts() ? "inspected" : "crossed",
                    one ? "is" : "are")
            : "Some track will be late. Closures and periods call for %s on %s."
                .formatted(one ? "a pass" : "passes", DayWords.list(each, "and"));
    return need + obstacle + " Close " + (one ? "it" : "them") + " on fewer days.";
  }
}

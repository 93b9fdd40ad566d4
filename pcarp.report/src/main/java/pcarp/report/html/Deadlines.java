package pcarp.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Window;

/** The last day in time for each pass of one requirement. Days count from 0. */
record Deadlines(Instance instance, Requirement requirement, List<Integer> passes) {
  Deadlines(Plan plan, Requirement requirement) {
    this(plan.instance(), requirement, plan.check().passDays(requirement));
  }

  /** By how many days the pass of a day could slip; empty where it does not count, or is extra. */
  Optional<Integer> spareDays(int day) {
    return passes.contains(day)
        ? deadline(passes.indexOf(day)).stream().mapToObj(due -> due - day).findFirst()
        : Optional.empty();
  }

  /** The days of the plan on which it is due, and has not been inspected before. */
  List<Integer> reached() {
    List<Integer> days = new ArrayList<>();
    for (int pass = 0; pass <= passes.size(); pass++) {
      int made = pass < passes.size() ? passes.get(pass) : instance.days() - 1;
      deadline(pass).stream().filter(due -> due >= 0 && due <= made).forEach(days::add);
    }
    return days.stream().distinct().toList();
  }

  /** Of one of the passes, or of one more after the last. */
  private OptionalInt deadline(int pass) {
    IntStream byWindows =
        requirement.windows().stream()
            .filter(window -> needs(window, pass))
            .mapToInt(window -> window.end() - 1);
    return IntStream.concat(byPeriod(pass), byWindows).min();
  }

  private IntStream byPeriod(int pass) {
    if (requirement.period() == 0 || (passes.isEmpty() && !instance.isOpen())) {
      return IntStream.empty();
    }
    int before =
        pass > 0
            ? passes.get(pass - 1)
            : instance.isOpen()
                ? -requirement.last()
                : passes.get(passes.size() - 1) - instance.days();
    return IntStream.of(before + requirement.period());
  }

  /** Whether a window has begun by a pass, and the earlier ones leave it short. */
  private boolean needs(Window window, int pass) {
    return (pass == passes.size() || window.start() <= passes.get(pass))
        && (pass == 0 || passes.get(pass - 1) < window.end())
        && passes.subList(0, pass).stream().filter(window::holds).count() < window.passes();
  }
}

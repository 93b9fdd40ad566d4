package pcarp.engine.replan;

import java.util.ArrayList;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Vehicle;
import pcarp.lib.text.Words;

/** Follows each vehicle's nights away from home from a saved plan into the one that replaces it. */
final class Homecomings {
  private Homecomings() {}

  /** A sentence for each vehicle whose run of nights across today is too long. */
  static List<String> late(Plan saved, int today, Plan replanned) {
    Instance open = replanned.instance();
    List<String> late = new ArrayList<>();
    for (int index = 0; index < open.fleet().size(); index++) {
      Vehicle vehicle = open.fleet().get(index);
      if (vehicle.home().isEmpty()) {
        continue;
      }
      int home = open.nodeIndex(vehicle.home().get().station()).orElseThrow();
      int every = vehicle.home().get().every();
      int[] mornings = replanned.routes().get(index).positions(open);
      int after = 0;
      while (after < open.days() && mornings[after + 1] != home) {
        after++;
      }
      int before = mornings[0] == home ? 0 : 1 + earlierNightsAway(saved, index, today, home);
      if (after > 0 && before + after >= every) {
        late.add(
            "%s is away from its home, %s, for %s running, counting %d before today. It should be home every %s."
                .formatted(
                    vehicle.name(),
                    open.label(home),
                    Words.count(before + after, "night"),
                    before,
                    Words.count(every, "night")));
      }
    }
    return late;
  }

  /** Those before last night. A vehicle with a home is named, so it keeps its route in a cycle. */
  private static int earlierNightsAway(Plan saved, int vehicle, int today, int home) {
    Instance instance = saved.instance();
    int[] mornings = saved.routes().get(vehicle).positions(instance);
    int known = instance.isOpen() ? today : instance.days();
    int away = 0;
    while (away < known && mornings[Math.floorMod(today - 1 - away, instance.days())] != home) {
      away++;
    }
    return away;
  }
}

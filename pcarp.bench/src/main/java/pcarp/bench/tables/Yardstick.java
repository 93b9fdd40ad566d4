package pcarp.bench.tables;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.PcarpException;
import pcarp.bench.folder.Campaign;
import pcarp.bench.folder.Method;

/** Where deviations are taken from: a method of the campaign, or else the best plan found. */
public final class Yardstick {
  private final String name;
  private final Map<Method, Method> counterparts = new HashMap<>();

  /**
   * Finds the reference.
   *
   * @param name a strategy, or a method's whole label; empty for the best plan found
   * @throws PcarpException if the campaign has no such method
   */
  public Yardstick(Campaign campaign, String name) {
    this.name = name;
    if (name.isEmpty()) {
      return;
    }
    List<Method> named =
        campaign.methods().stream()
            .filter(method -> method.strategy().equals(name) || campaign.label(method).equals(name))
            .toList();
    if (named.isEmpty()) {
      List<String> known = campaign.methods().stream().map(Method::strategy).distinct().toList();
      throw PcarpException.unknown(
          "reference",
          name,
          known,
          "It must be one of the campaign's: " + String.join(", ", known) + ".");
    }
    for (Method method : campaign.methods()) {
      counterparts.put(
          method, Collections.max(named, Comparator.comparingInt(m -> likeness(m, method))));
    }
  }

  /** Where a strategy ran in several ways, each method is set against the most similar. */
  private static int likeness(Method a, Method b) {
    return (a.model().equals(b.model()) ? 4 : 0)
        + (a.solver().equals(b.solver()) ? 2 : 0)
        + (a.settings().equals(b.settings()) ? 1 : 0);
  }

  Optional<Method> counterpart(Method method) {
    return Optional.ofNullable(counterparts.get(method));
  }

  String describe() {
    return name.isEmpty() ? "the best plan found" : name;
  }
}

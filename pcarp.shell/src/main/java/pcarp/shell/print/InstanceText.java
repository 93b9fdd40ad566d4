package pcarp.shell.print;

import java.util.Map;
import java.util.OptionalDouble;
import pcarp.api.Instance;
import pcarp.lib.notation.InstanceFacts;
import pcarp.lib.text.Words;

/** An instance, as a person reads it in a terminal. */
public final class InstanceText {

  private InstanceText() {}

  /** Its size, load, bound and rules. */
  public static String summary(Instance instance, OptionalDouble bound) {
    TextTable table = new TextTable();
    for (Map.Entry<String, String> fact : InstanceFacts.of(instance)) {
      table.row(fact.getKey(), fact.getValue());
      if (fact.getKey().equals("penalty")) {
        table.row("bound", bound(bound));
      }
    }
    return InstanceFacts.headline(instance) + "\n" + table;
  }

  private static String bound(OptionalDouble bound) {
    if (bound.isEmpty()) {
      return "none";
    }
    return Double.isInfinite(bound.getAsDouble())
        ? "there is no valid plan"
        : Words.cost(bound.getAsDouble());
  }
}

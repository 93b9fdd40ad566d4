package pcarp.workbench.cases;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import pcarp.lib.threads.Lazy;

/** The last few instances and plans that were asked for, since a large one is slow to read. */
final class RecentValues {
  private static final int KEPT = 8;

  private final Map<Object, Lazy<Shown>> values = new LinkedHashMap<>(KEPT, 1, true);

  Shown get(Object key, Supplier<Shown> maker) {
    return place(key).get(maker);
  }

  private synchronized Lazy<Shown> place(Object key) {
    Lazy<Shown> place = values.computeIfAbsent(key, any -> new Lazy<>());
    if (values.size() > KEPT) {
      values.remove(values.keySet().iterator().next());
    }
    return place;
  }
}

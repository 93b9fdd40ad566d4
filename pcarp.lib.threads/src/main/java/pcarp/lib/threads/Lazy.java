package pcarp.lib.threads;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made by the first who asks, while others wait. A failure is not kept. */
public final class Lazy<T> {
  private @Nullable T value;

  public synchronized T get(Supplier<T> maker) {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}

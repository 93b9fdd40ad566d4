package pcarp.shell;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Builds up an immutable value from those options that the user gave. */
record Given<T>(T value) {
  <V> Given<T> with(@Nullable V option, BiFunction<T, V, T> change) {
    return option == null ? this : new Given<>(change.apply(value, option));
  }
}

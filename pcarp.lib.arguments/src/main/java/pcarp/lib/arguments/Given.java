package pcarp.lib.arguments;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Builds up an immutable value from those options that the user gave. */
public record Given<T>(T value) {
  public <V> Given<T> with(@Nullable V option, BiFunction<T, V, T> change) {
    return option == null ? this : new Given<>(change.apply(value, option));
  }
}

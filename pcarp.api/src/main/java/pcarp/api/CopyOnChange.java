package pcarp.api;

import java.util.function.Consumer;

/**
 * An immutable value with many fields, whose {@code with} methods return a copy in which one is
 * changed. The copy is a shallow clone, so that a new field cannot be left out of it.
 *
 * @param <T> the class that extends this one
 */
public abstract class CopyOnChange<T extends CopyOnChange<T>> implements Cloneable {
  /** A copy, which is changed before anyone else sees it. */
  @SuppressWarnings("unchecked") // a clone has the class of its original
  protected final T with(Consumer<T> change) {
    try {
      T copy = (T) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}

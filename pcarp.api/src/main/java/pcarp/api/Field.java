package pcarp.api;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Something that an {@link Edge}, a {@link Due} or a {@link Vehicle} may state. Copies, equality
 * and features work from these descriptions alone, so none of them can overlook a field.
 *
 * @param <O> what has the field
 * @param <T> its value, which is immutable
 */
public final class Field<O, T> {
  final int index;
  private final String name;
  private final BiFunction<O, T, T> check;
  private final @Nullable T neutral;
  private final @Nullable Feature feature;

  private Field(
      int index,
      String name,
      BiFunction<O, T, T> check,
      @Nullable T neutral,
      @Nullable Feature feature) {
    this.index = index;
    this.name = name;
    this.check = check;
    this.neutral = neutral;
    this.feature = feature;
  }

  /**
   * Describes one more of some fields.
   *
   * @param check gives a value as it is kept, or throws a {@link PcarpException}
   * @param neutral the value that says no more than none does
   * @param feature what any other value needs
   */
  static <O, T> Field<O, T> add(
      List<Field<O, ?>> fields,
      String name,
      BiFunction<O, T, T> check,
      @Nullable T neutral,
      @Nullable Feature feature) {
    Field<O, T> field = new Field<>(fields.size(), name, check, neutral, feature);
    fields.add(field);
    return field;
  }

  /** Describes a field of which every value says something, and needs no feature. */
  static <O, T> Field<O, T> add(List<Field<O, ?>> fields, String name, BiFunction<O, T, T> check) {
    return add(fields, name, check, null, null);
  }

  /** Its key in JSON. */
  public String name() {
    return name;
  }

  /** What a plug-in must declare to be handed an instance that states it. */
  public Optional<Feature> feature() {
    return Optional.ofNullable(feature);
  }

  /** A value as it is kept; null for one that says nothing. */
  @Nullable T checked(O owner, T value) {
    T checked = check.apply(owner, value);
    return checked.equals(neutral) ? null : checked;
  }

  @Override
  public String toString() {
    return name;
  }
}

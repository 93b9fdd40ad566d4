package pcarp.api;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value with {@link Field}s: an {@link Edge}, a {@link Due} or a {@link Vehicle}. Immutable.
 *
 * @param <O> its own type
 */
public abstract sealed class Described<O extends Described<O>> permits Edge, Due, Vehicle {
  private final List<Field<O, ?>> fields;
  private final @Nullable Object[] values;

  /** With no field stated. */
  Described(List<Field<O, ?>> fields) {
    this.fields = fields;
    values = new Object[fields.size()];
  }

  /** With the fields of another. */
  Described(Described<O> other) {
    fields = other.fields;
    values = other.values.clone();
  }

  abstract O copy();

  /** A field's value; empty if it has none, or one that says nothing, such as a least gap of 1. */
  public <T> Optional<T> get(Field<O, T> field) {
    return Optional.ofNullable(value(field));
  }

  /**
   * This, with a value for a field.
   *
   * @throws PcarpException if the field cannot have that value
   */
  public <T> O with(Field<O, T> field, T value) {
    O copy = copy();
    return put(copy, field, field.checked(copy, value));
  }

  /** This, as if a field had never been given. */
  public O without(Field<O, ?> field) {
    return put(copy(), field, null);
  }

  /** For a copy that nobody has seen yet. */
  private O put(O copy, Field<O, ?> field, @Nullable Object value) {
    Described<O> fresh = copy;
    fresh.values[field.index] = value;
    return copy;
  }

  @SuppressWarnings("unchecked") // Only with(Field<O, T>, T) puts a value there.
  private <T> @Nullable T value(Field<O, T> field) {
    return (T) values[field.index];
  }

  final <T> T getOr(Field<O, T> field, T absent) {
    T value = value(field);
    return value == null ? absent : value;
  }

  final OptionalInt getInt(Field<O, Integer> field) {
    Integer value = value(field);
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  final OptionalDouble getDouble(Field<O, Double> field) {
    Double value = value(field);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Adds the features that its fields need. */
  final void addFeatures(Set<Feature> features) {
    for (Field<O, ?> field : fields) {
      if (values[field.index] != null) {
        field.feature().ifPresent(features::add);
      }
    }
  }

  final boolean hasFieldsOf(Described<O> other) {
    return Arrays.equals(values, other.values);
  }

  final int hashOfFields() {
    return Arrays.hashCode(values);
  }

  /** Each field that it states, after a space. */
  final String fieldsAsText() {
    return fields.stream()
        .flatMap(field -> get(field).stream().map(value -> asText(field, value)))
        .collect(Collectors.joining());
  }

  private static String asText(Field<?, ?> field, Object value) {
    String words = field.name().replaceAll("\\p{Upper}", " $0").toLowerCase(Locale.ROOT);
    return " " + words + (value.equals(true) ? "" : " " + value);
  }
}

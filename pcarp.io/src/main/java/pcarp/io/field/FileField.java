package pcarp.io.field;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Described;
import pcarp.api.Field;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.value.Value;

/**
 * A field of an edge or a vehicle as files have it. The readers of JSON and of tables, {@code
 * --with}, {@code --column}, the merging of rows and the writer all work from this.
 *
 * @param key its name in JSON
 * @param version the first version of the JSON format that has it
 * @param column empty for a field that no table gives
 * @param merge the value of one track that two rows list
 */
public record FileField<O extends Described<O>, T>(
    String key,
    int version,
    Function<O, Optional<T>> getter,
    BiFunction<O, T, O> setter,
    Notation<T> notation,
    Optional<Column> column,
    BinaryOperator<T> merge) {
  private static final double ROUNDING = 1e-9;

  /** A value from a file, which is understood once all of that file is read. */
  @FunctionalInterface
  public interface Change<O> {
    O apply(O owner, FieldContext context);
  }

  static <O extends Described<O>, T> FileField<O, T> of(
      Field<O, T> field, int version, Notation<T> notation) {
    return new FileField<>(
        field.name(),
        version,
        owner -> owner.get(field),
        (owner, value) -> owner.with(field, value),
        notation,
        Optional.empty(),
        (first, second) -> first);
  }

  FileField<O, T> in(Column headed) {
    return new FileField<>(key, version, getter, setter, notation, Optional.of(headed), merge);
  }

  FileField<O, T> mergedBy(BinaryOperator<T> rule) {
    return new FileField<>(key, version, getter, setter, notation, column, rule);
  }

  /** Reads the value under the cursor. */
  public Change<O> read(JsonInput in, DayFields days) throws IOException {
    long line = in.line();
    Function<FieldContext, T> value = notation.json().read(in, key, days);
    return (owner, context) -> in.source.at(line, () -> setter.apply(owner, value.apply(context)));
  }

  /** Gives an owner what its cells say, in one table or several. They must agree. */
  public BiFunction<O, List<Value>, O> cellReader(FieldContext context) {
    // Most rows repeat a few periods and dates, which are slow to read and large to keep.
    Map<List<Object>, T> known = new HashMap<>();
    Function<Value, T> parse =
        cell -> cell.row().placed(() -> notation.cell().apply(cell, context));
    Function<Value, T> read =
        column
                .filter(
                    headed -> headed.content() == Content.DAYS || headed.content() == Content.DATES)
                .isPresent()
            ? cell ->
                known.computeIfAbsent(
                    List.of(cell.row().table(), cell.cell()), same -> parse.apply(cell))
            : parse;
    return (owner, cells) ->
        Value.agreed(cells, read)
            .map(value -> cells.get(0).row().placed(() -> setter.apply(owner, value)))
            .orElse(owner);
  }

  /** Writes nothing where the owner has the default. */
  public void write(O owner, JsonOutput out) throws IOException {
    Optional<T> value = getter.apply(owner);
    if (value.isPresent()) {
      notation.writer().write(out, key, value.get());
    }
  }

  public boolean isStatedBy(O owner) {
    return getter.apply(owner).isPresent();
  }

  /** The first owner, with what the second says of this field too. */
  public O merged(O first, O second) {
    return getter
        .apply(second)
        .map(
            other ->
                setter.apply(
                    first, getter.apply(first).map(own -> merge.apply(own, other)).orElse(other)))
        .orElse(first);
  }

  public boolean isAlike(O one, O other) {
    return same(getter.apply(one).orElse(null), getter.apply(other).orElse(null));
  }

  /** The items of one list, and then those that only another has. */
  public static <T> List<T> union(List<T> some, List<T> others) {
    return Stream.concat(some.stream(), others.stream().filter(item -> !some.contains(item)))
        .toList();
  }

  /** Whether two values are the same, but for rounding and the order of a list. */
  public static boolean same(@Nullable Object one, @Nullable Object other) {
    if (Objects.equals(one, other)) {
      return true;
    }
    if (one instanceof Double a && other instanceof Double b) {
      return Math.abs(a - b) <= ROUNDING * Math.max(a, b);
    }
    return one instanceof List<?> a
        && other instanceof List<?> b
        && Set.copyOf(a).equals(Set.copyOf(b));
  }
}

package pcarp.io.table.header;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.lib.notation.DateOrder;
import pcarp.lib.text.Words;

/** The header of a small table whose columns go by their names alone, such as that of vehicles. */
public final class SideHeader {
  public final HeaderRow row;

  private final Map<String, List<Integer>> columns = new HashMap<>();

  /**
   * Finds the columns.
   *
   * @param spellings for each field its headers, the best first, parted by spaces. Each is in lower
   *     case, with its words joined
   * @param units the words of a header that are passed over
   */
  public SideHeader(HeaderRow row, Map<String, String> spellings, Set<String> units) {
    this.row = row;
    Map<String, List<Integer>> byKey =
        row.headed().stream()
            .collect(Collectors.groupingBy(column -> ColumnHeading.key(row.text(column), units)));
    spellings.forEach(
        (field, keys) ->
            Stream.of(keys.split(" ", -1))
                .flatMap(key -> Stream.ofNullable(byKey.get(key)))
                .findFirst()
                .ifPresent(found -> columns.put(field, found)));
  }

  public boolean has(String field) {
    return columns.containsKey(field);
  }

  /** The columns that are read, in order. */
  public List<Integer> used() {
    return columns.values().stream().flatMap(List::stream).sorted().toList();
  }

  /** The column of a field, or -1. Several are an error. */
  public int of(String field) {
    List<Integer> found = columns.getOrDefault(field, List.of(-1));
    if (found.size() > 1) {
      throw row.error(
          "%s could each be the \"%s\" column. Rename all but one."
              .formatted(row.withValues(found), field));
    }
    return found.get(0);
  }

  /** The order of day and month that the dates of some fields show. */
  public DateOrder dateOrder(String... fields) throws IOException {
    int[] dated = Stream.of(fields).mapToInt(this::of).toArray();
    Set<String> written = new HashSet<>();
    row.rowsBelow(
        below -> {
          Arrays.stream(dated).forEach(column -> written.add(below.cell(column).text()));
          return true;
        });
    return DateOrder.of(written.stream());
  }

  /** Tells of a title, and of the columns that are not read. {@code known} lists the others. */
  public void noteIgnored(String known, Consumer<String> notices) {
    row.noteTitle(notices);
    List<Integer> used = used();
    List<Integer> spare = row.headed().stream().filter(column -> !used.contains(column)).toList();
    if (!spare.isEmpty()) {
      row.placed(notices)
          .accept(
              "ignored %s: %s. The known ones are %s."
                  .formatted(Words.count(spare.size(), "column"), row.names(spare), known));
    }
  }
}

package pcarp.engine.compliance;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pcarp.api.io.Statement;
import pcarp.api.railway.RequirementId;

/** What the tables of {@code due} and {@code compliance} have in common. */
final class Columns {
  private Columns() {}

  /** The cell of the column {@code requirement}, which is empty where the programme tells it. */
  static String name(RequirementId id) {
    return id.name().equals(id.programme()) ? "" : id.name();
  }

  /** What to count: edges, unless some edge has several requirements. */
  static String noun(List<RequirementId> all) {
    return all.stream().map(RequirementId::edge).distinct().count() < all.size()
        ? "requirement"
        : "edge";
  }

  /** A table without those of some columns that are empty in every row. */
  static Statement.Table table(
      String name, List<String> header, List<List<Object>> rows, Set<String> optional) {
    int[] kept =
        IntStream.range(0, header.size())
            .filter(
                column ->
                    !optional.contains(header.get(column))
                        || rows.stream().anyMatch(row -> !row.get(column).equals("")))
            .toArray();
    return new Statement.Table(
        name, only(kept, header), rows.stream().map(row -> only(kept, row)).toList());
  }

  private static <T> List<T> only(int[] columns, List<T> cells) {
    return IntStream.of(columns).mapToObj(cells::get).toList();
  }
}

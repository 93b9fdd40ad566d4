package pcarp.api.railway;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How often each class of track is inspected for each programme, in the words of a table of rules.
 * A railway keeps it, since track that is read later falls under it too.
 */
public record RuleBook(List<Row> rows) {
  public static final RuleBook NONE = new RuleBook(List.of());

  /**
   * One rule.
   *
   * @param place its file and line
   * @param tags those that an edge must have, as in {@link pcarp.api.Edge#TAGS}
   * @param section the stations through which the track runs; none for anywhere
   * @param target empty if there is none; so too {@code minGap}
   */
  public record Row(
      String place,
      String programme,
      List<String> tags,
      List<String> section,
      String interval,
      String target,
      String minGap,
      OptionalDouble penalty) {
    public Row {
      tags = List.copyOf(tags);
      section = List.copyOf(section);
    }
  }

  public RuleBook {
    rows = List.copyOf(rows);
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** In the order in which they are first named. */
  public List<String> programmes() {
    return rows.stream().map(Row::programme).distinct().toList();
  }
}

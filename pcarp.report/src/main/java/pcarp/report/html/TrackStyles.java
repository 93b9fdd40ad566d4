package pcarp.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.lib.text.Words;

/** How each edge is drawn: the shorter its period the darker, unless it is for travel only. */
final class TrackStyles {
  private static final int MOST_SHADES = 3;

  /** The classes of a line in the style sheet, and its words in the legend. */
  record Style(String classes, String meaning) {}

  private final Instance instance;
  private final int[] periods;
  private final int shades;
  private final List<Style> styles = new ArrayList<>();

  TrackStyles(Instance instance) {
    this.instance = instance;
    periods =
        instance.requirements().stream()
            .mapToInt(Requirement::period)
            .filter(period -> period > 0)
            .distinct()
            .sorted()
            .toArray();
    shades = Math.min(MOST_SHADES, periods.length);
    for (int shade = 0; shade < shades; shade++) {
      int[] group = periodsOf(shade);
      String longest = Words.count(group[group.length - 1], "day");
      styles.add(
          new Style(
              "due shade" + (shades == 1 ? 1 : shade * (MOST_SHADES - 1) / (shades - 1)),
              "due every " + (group.length > 1 ? group[0] + " to " : "") + longest));
    }
    styles.add(new Style("due dated", "due within dates"));
    styles.add(new Style("travel", "travel only"));
  }

  private int[] periodsOf(int shade) {
    return Arrays.stream(periods).filter(period -> shadeOf(period) == shade).toArray();
  }

  private int shadeOf(int period) {
    return Arrays.binarySearch(periods, period) * shades / periods.length;
  }

  List<Style> all() {
    return styles;
  }

  /** Those that some edge has, for all programmes or for one. */
  List<Style> used() {
    return IntStream.range(0, instance.edges().size())
        .boxed()
        .flatMap(edge -> byProgramme(edge).stream())
        .distinct()
        .sorted()
        .map(styles::get)
        .toList();
  }

  /** The index of an edge's style, by its most frequent requirement. */
  int of(int edge) {
    return of(instance.requirements(edge).stream());
  }

  /** That, and where there are several programmes its style for each one alone. */
  List<Integer> byProgramme(int edge) {
    List<Integer> indices = new ArrayList<>(List.of(of(edge)));
    if (instance.programmes().size() > 1) {
      for (String programme : instance.programmes()) {
        indices.add(
            of(
                instance.requirements(edge).stream()
                    .filter(it -> it.programme().equals(programme))));
      }
    }
    return indices;
  }

  private int of(Stream<Requirement> requirements) {
    return requirements
        .filter(it -> it.asksForPasses() || !it.stated().quotas().isEmpty())
        .mapToInt(it -> it.asked().period().isPresent() ? shadeOf(it.period()) : shades)
        .min()
        .orElse(shades + 1);
  }
}

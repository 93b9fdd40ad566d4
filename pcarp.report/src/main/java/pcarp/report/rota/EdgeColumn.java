package pcarp.report.rota;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import pcarp.api.Edge;
import pcarp.api.Field;
import pcarp.api.Instance;
import pcarp.api.analysis.Standing;
import pcarp.lib.text.Words;

/**
 * Something that a sheet and a layer both say of every edge.
 *
 * @param key its name in a layer
 * @param value a number, a truth value, a text or a date, if the edge has one
 */
public record EdgeColumn(String key, Function<Standing, Optional<?>> value) {
  /** How each edge stands, and then those of the track's rules that the instance uses. */
  public static List<EdgeColumn> of(Instance instance) {
    List<EdgeColumn> columns = new ArrayList<>();
    columns.add(new EdgeColumn("longestInterval", edge -> boxed(edge.longestInterval())));
    columns.add(new EdgeColumn("lateDays", edge -> Optional.of(edge.lateDays())));
    columns.add(new EdgeColumn("spareDays", edge -> boxed(edge.spareDays())));
    if (instance.isOpen()) {
      columns.add(new EdgeColumn("overdueDays", edge -> Optional.of(edge.overdueDays())));
    }
    columns.add(
        new EdgeColumn(
            "firstLateDay", edge -> boxed(edge.lateFrom()).map(day -> day(day, instance))));
    for (Field<Edge, ?> rule : Edge.fields()) {
      if (rule.feature().filter(instance.features()::contains).isPresent()) {
        columns.add(
            new EdgeColumn(
                rule.name(),
                edge -> instance.edges().get(edge.edge()).get(rule).map(EdgeColumn::cell)));
      }
    }
    return columns;
  }

  /** Its heading in a sheet: {@code Late days} for {@code lateDays}. */
  public String header() {
    return Words.capitalised(key.replaceAll("\\p{Lu}", " $0").toLowerCase(Locale.ROOT));
  }

  public static Optional<Integer> boxed(OptionalInt number) {
    return number.stream().boxed().findFirst();
  }

  private static Object day(int day, Instance instance) {
    return instance.dates().dateOf(day).<Object>map(date -> date).orElse(day + 1);
  }

  private static Object cell(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
        : value;
  }
}

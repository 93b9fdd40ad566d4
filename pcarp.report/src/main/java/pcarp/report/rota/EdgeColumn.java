package pcarp.report.rota;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Field;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.analysis.Standing;
import pcarp.lib.notation.DueText;
import pcarp.lib.text.Words;

/**
 * Something that a sheet and a layer both say of every requirement.
 *
 * @param key its name in a layer
 * @param width in a sheet, in characters
 * @param value a number, a truth value, a text or a date, if it has one
 */
public record EdgeColumn(String key, int width, Function<Standing, Optional<?>> value) {
  /** One that is as wide as its heading. */
  private EdgeColumn(String key, Function<Standing, Optional<?>> value) {
    this(key, header(key).length() + 5, value);
  }

  /** What tells the rows of one edge apart, where the instance has programmes. */
  public static List<EdgeColumn> names(Instance instance) {
    return new DueText(instance).hasProgrammes()
        ? List.of(
            new EdgeColumn("programme", row -> row.requirement().map(Requirement::programme)),
            new EdgeColumn("requirement", row -> row.requirement().map(Requirement::name)))
        : List.of();
  }

  /** How each requirement stands, and then those rules that the instance uses. */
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
    DueText text = new DueText(instance);
    if (instance.features().contains(Feature.TARGETS)) {
      columns.add(new EdgeColumn("target", row -> stated(row, Due.TARGET)));
      columns.add(new EdgeColumn("daysBeyondTarget", row -> Optional.of(row.targetDays())));
    }
    if (instance.features().contains(Feature.WINDOWS)) {
      columns.add(new EdgeColumn("windows", 40, row -> row.requirement().flatMap(text::windows)));
      columns.add(new EdgeColumn("missingPasses", row -> Optional.of(row.missingPasses())));
      columns.add(new EdgeColumn("missingFromWindows", 40, text::missing));
    }
    columns.addAll(ofTrack(instance));
    if (instance.features().contains(Feature.MIN_GAP)) {
      columns.add(new EdgeColumn("minGap", row -> stated(row, Due.MIN_GAP)));
    }
    return columns;
  }

  /** Those of the rules on who may cross an edge that the instance uses. */
  public static List<EdgeColumn> ofTrack(Instance instance) {
    return Edge.fields().stream()
        .filter(
            rule ->
                rule != Edge.MIN_GAP
                    && rule.feature().filter(instance.features()::contains).isPresent())
        .map(
            rule ->
                new EdgeColumn(
                    rule.name(),
                    row -> instance.edges().get(row.edge()).get(rule).map(EdgeColumn::cell)))
        .toList();
  }

  /** A field of a row's requirement, as it was stated. */
  public static <T> Optional<T> stated(Standing row, Field<Due, T> field) {
    return row.requirement().flatMap(due -> due.asked().get(field));
  }

  /** Its heading in a sheet: {@code Late days} for {@code lateDays}. */
  public String header() {
    return header(key);
  }

  private static String header(String key) {
    return Words.capitalised(key.replaceAll("\\p{Lu}", " $0").toLowerCase(Locale.ROOT));
  }

  private static Optional<Integer> boxed(OptionalInt number) {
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

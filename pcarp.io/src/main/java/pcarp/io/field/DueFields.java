package pcarp.io.field;

import java.io.IOException;
import java.time.DayOfWeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Field;
import pcarp.api.Quota;
import pcarp.api.Window;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.json.syntax.JsonRecord;

/**
 * What a requirement may state besides its programme. Two that describe the same one merge so that
 * it is as urgent and as restricted as either says.
 */
public final class DueFields {
  public static final FileField<Due, Integer> LAST =
      FileField.of(Due.LAST, 3, EdgeFields.LAST.notation())
          .mergedBy(Math::min)
          .in(EdgeFields.LAST.column().orElseThrow());
  public static final FileField<Due, Integer> NEXT =
      FileField.of(Due.NEXT, 3, EdgeFields.NEXT.notation()).mergedBy(Math::max);

  /** Those that an edge may state beside its own period, but does not hold itself. */
  public static final List<FileField<Due, ?>> BESIDE_PERIOD =
      List.of(
          FileField.of(Due.TARGET, 3, Notation.days(Notation.SPAN)).mergedBy(Math::min),
          FileField.of(Due.WINDOWS, 3, Notation.objects(DueFields::window, DueFields::write))
              .mergedBy(FileField::union),
          FileField.of(Due.QUOTAS, 3, Notation.objects(DueFields::quota, DueFields::write))
              .mergedBy(FileField::union));

  /** In the order in which they are written. */
  public static final List<FileField<Due, ?>> ALL =
      FileField.union(
          List.of(
              FileField.of(Due.NAME, 3, Notation.NAME),
              FileField.of(Due.PERIOD, 3, EdgeFields.PERIOD.notation()).mergedBy(Math::min),
              FileField.of(Due.MIN_GAP, 3, EdgeFields.MIN_GAP.notation()).mergedBy(Math::max),
              LAST,
              NEXT,
              FileField.of(Due.PENALTY, 3, Notation.AMOUNT).mergedBy(Math::max)),
          BESIDE_PERIOD);

  private DueFields() {}

  /** One requirement for each name. */
  public static List<Due> merged(List<Due> dues) {
    Map<String, Due> byName = new LinkedHashMap<>();
    dues.forEach(due -> byName.merge(due.name(), due, DueFields::merged));
    return List.copyOf(byName.values());
  }

  private static Due merged(Due one, Due other) {
    Due due = one;
    for (FileField<Due, ?> field : ALL) {
      due = field.merged(due, other);
    }
    return due.target().orElse(0) < due.period().orElse(0) ? due : due.without(Due.TARGET);
  }

  /**
   * A requirement with its edge's own last and next inspection, least gap and penalty, where it has
   * none.
   */
  public static Due filledFrom(Edge edge, Due due) {
    Due filled = fill(due, Due.LAST, edge.get(Edge.LAST));
    filled = fill(filled, Due.NEXT, edge.get(Edge.NEXT));
    filled = fill(filled, Due.MIN_GAP, edge.get(Edge.MIN_GAP));
    return fill(filled, Due.PENALTY, edge.get(Edge.PENALTY));
  }

  private static <T> Due fill(Due due, Field<Due, T> field, Optional<T> value) {
    return due.get(field).isPresent() || value.isEmpty() ? due : due.with(field, value.get());
  }

  public static void write(Due due, JsonOutput out) throws IOException {
    out.text("programme", due.programme());
    for (FileField<Due, ?> field : ALL) {
      field.write(due, out);
    }
  }

  public static Window window(JsonRecord window) {
    window.refuseAllBut("first", "last", "passes");
    return new Window(
        window.positive("first"),
        window.positive("last"),
        window.has("passes") ? window.positive("passes") : 1);
  }

  public static void write(Window window, JsonOutput out) throws IOException {
    out.whole("first", window.first());
    out.whole("last", window.last());
    out.whole("passes", window.passes());
  }

  public static Quota quota(JsonRecord quota) {
    quota.refuseAllBut("passes", "per", "weekStarts");
    return new Quota(
        quota.positive("passes"),
        quota.choice("per", Quota.Span.class),
        quota.has("weekStarts") ? quota.choice("weekStarts", DayOfWeek.class) : DayOfWeek.MONDAY);
  }

  public static void write(Quota quota, JsonOutput out) throws IOException {
    out.whole("passes", quota.passes());
    out.text("per", quota.span().name().toLowerCase(Locale.ROOT));
    if (quota.weekStart() != DayOfWeek.MONDAY) {
      out.text("weekStarts", quota.weekStart().name().toLowerCase(Locale.ROOT));
    }
  }
}

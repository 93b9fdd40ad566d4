package pcarp.engine.documents;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Quota;
import pcarp.api.railway.Reading;
import pcarp.lib.notation.DaySpans;
import pcarp.lib.notation.Interval;

/** Gives requirements what the options say for those that have none: a least gap, and a target. */
public final class DueOverrides {
  private static final Pattern PERCENT = Pattern.compile("(100|\\d\\d?(?:[.,]\\d+)?) ?%");
  private static final Pattern NOTHING = Pattern.compile("(?i)0+ ?(%|d|days)?|none");

  /** The days that an option gives a requirement; empty where it can give it none. */
  private interface DaysOfDue {
    OptionalInt of(Due due);
  }

  private static final DaysOfDue NONE = due -> OptionalInt.empty();

  private final Dates calendar;
  private final Optional<String> gapText;
  private final DaysOfDue gap;
  private final DaysOfDue target;
  private final Optional<DayOfWeek> weekStart;

  /** {@code reading} has the options. */
  public DueOverrides(Reading reading, Dates calendar) {
    this.calendar = calendar;
    gapText = reading.minGap();
    gap = gapText.map(this::gap).orElse(NONE);
    target = reading.rules().margin().map(this::target).orElse(NONE);
    weekStart = reading.rules().weekStart();
  }

  private DaysOfDue gap(String text) {
    Optional<BigDecimal> share = share(text);
    if (share.isPresent()) {
      return due ->
          due.period().stream()
              .map(period -> Math.max(1, part(share.get(), period, RoundingMode.FLOOR)))
              .findAny();
    }
    OptionalInt days = OptionalInt.of(DaySpans.days(text, says("--min-gap", text), calendar));
    return due -> due.period().isPresent() || !due.quotas().isEmpty() ? days : OptionalInt.empty();
  }

  /** The margin is at least what is asked, as far as the least gap leaves room for one. */
  private DaysOfDue target(String text) {
    if (NOTHING.matcher(text.strip()).matches()) {
      return NONE;
    }
    Optional<BigDecimal> share = share(text).filter(part -> part.compareTo(BigDecimal.ONE) < 0);
    OptionalInt days = DaySpans.parse(text, calendar);
    if (share.isEmpty() && days.isEmpty()) {
      throw PcarpException.badInput(
          says("--margin", text)
              + ", which is no margin. Give a share of each period, such as 10%, or whole days, such as 3d.");
    }
    IntUnaryOperator margin =
        period -> days.orElseGet(() -> part(share.orElseThrow(), period, RoundingMode.CEILING));
    return due ->
        due.period().stream()
            .filter(period -> period > due.minGap())
            .map(period -> Math.max(due.minGap(), period - margin.applyAsInt(period)))
            .filter(aim -> aim < due.period().getAsInt() && aim <= Limits.maxSpan())
            .findAny();
  }

  private static Optional<BigDecimal> share(String text) {
    return Optional.of(PERCENT.matcher(text.strip()))
        .filter(Matcher::matches)
        .map(percent -> new BigDecimal(percent.group(1).replace(',', '.')).movePointLeft(2));
  }

  private static int part(BigDecimal share, int days, RoundingMode rounding) {
    return share.multiply(BigDecimal.valueOf(days)).setScale(0, rounding).intValue();
  }

  public void applyTo(InstanceBuilder draft) {
    if (gapText.isPresent() || !target.equals(NONE) || weekStart.isPresent()) {
      change(draft, this::filled);
    }
  }

  private Due filled(Due own) {
    Due due = own;
    if (due.minGap() == 1 && gap.of(due).isPresent()) {
      due = due.withMinGap(gap.of(due).getAsInt());
      Interval.checkRoom(
          due,
          says("--min-gap", gapText.orElseThrow()) + ", and holds for " + due.name(),
          calendar);
    }
    if (due.target().isEmpty() && target.of(due).isPresent()) {
      due = due.withTarget(target.of(due).getAsInt());
    }
    List<Quota> quotas =
        due.quotas().stream()
            .map(
                quota ->
                    new Quota(quota.passes(), quota.span(), weekStart.orElse(quota.weekStart())))
            .toList();
    return quotas.equals(due.quotas()) ? due : due.withQuotas(quotas).without(Due.WINDOWS);
  }

  /** Takes back what {@link #applyTo} gave, so that it can follow other periods or options. */
  public void undo(InstanceBuilder draft) {
    change(
        draft,
        due -> {
          Due bare = due.target().equals(target.of(due)) ? due.without(Due.TARGET) : due;
          return due.minGap() == gap.of(due).orElse(0) ? bare.without(Due.MIN_GAP) : bare;
        });
  }

  /** Changes each requirement of a draft. */
  static void change(InstanceBuilder draft, UnaryOperator<Due> change) {
    draft.edges(
        draft.edges().stream()
            .map(edge -> edge.withDues(edge.dues().stream().map(change).toList()))
            .toList());
  }

  private static String says(String option, String text) {
    return option + " is \"" + text + "\"";
  }
}

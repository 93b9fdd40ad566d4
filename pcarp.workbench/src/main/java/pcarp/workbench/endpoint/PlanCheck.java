package pcarp.workbench.endpoint;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pcarp.api.Violation;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Railway;
import pcarp.lib.notation.DayText;
import pcarp.workbench.cases.Shown;
import pcarp.workbench.store.Figures;

/** A plan's figures, the rules that it breaks, and the calendar that it keeps. */
record PlanCheck(
    Figures figures,
    List<BrokenRule> violations,
    List<String> differences,
    List<String> notices,
    List<CalendarLine> calendar) {
  record BrokenRule(String rule, String message, Optional<Integer> vehicle, Optional<Integer> day) {
    BrokenRule(Violation broken) {
      this(word(broken.kind()), broken.message(), index(broken.vehicle()), index(broken.day()));
    }
  }

  record CalendarLine(
      String action, List<String> targets, String section, String days, String source) {
    CalendarLine(CalendarEntry entry) {
      this(
          word(entry.action()),
          entry.targets(),
          entry.section(),
          DayText.of(entry.days()),
          word(entry.source()));
    }
  }

  static PlanCheck of(Shown shown, UnaryOperator<String> wording) {
    return new PlanCheck(
        Figures.of(shown.plan()),
        shown.plan().check().violations().stream().map(BrokenRule::new).toList(),
        shown.differences(),
        shown.notices().stream().map(wording).toList(),
        Railway.of(shown.instance()).calendar().entries().stream().map(CalendarLine::new).toList());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static Optional<Integer> index(int value) {
    return value == Violation.NONE ? Optional.empty() : Optional.of(value);
  }
}

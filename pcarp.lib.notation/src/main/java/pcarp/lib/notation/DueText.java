package pcarp.lib.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Quota;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.api.analysis.Cause;
import pcarp.api.analysis.Standing;
import pcarp.lib.text.Words;

/** When requirements are due and how they stand, the same in a terminal and in a report. */
public record DueText(Instance instance) {
  private static final int WINDOWS_NAMED = 3;

  /** Whether outputs tell requirements apart by their names. */
  public boolean hasProgrammes() {
    return instance.features().contains(Feature.PROGRAMMES);
  }

  /** Whether a plan has more to show for each programme than its late days. */
  public boolean hasTotals() {
    return hasProgrammes()
        || instance.features().contains(Feature.WINDOWS)
        || instance.features().contains(Feature.TARGETS);
  }

  /** What a requirement is called: an edge, where each has one. */
  public String noun() {
    return hasProgrammes() ? "requirement" : "edge";
  }

  public String count(long requirements) {
    return Words.count(requirements, noun());
  }

  /** A requirement's edge and name, or an edge that has none. */
  public String label(Standing standing) {
    return standing.requirement().map(instance::label).orElse(instance.edgeLabel(standing.edge()));
  }

  /** {@code rail}, or {@code job 1 (rail)} for one with a name of its own. */
  public static String name(Requirement due) {
    return due.name() + (due.name().equals(due.programme()) ? "" : " (" + due.programme() + ")");
  }

  /** What a requirement asks besides its period. */
  public List<String> terms(Requirement due) {
    List<String> terms = new ArrayList<>();
    windows(due).ifPresent(terms::add);
    due.stated().target().ifPresent(days -> terms.add("target " + days));
    if (due.restrictsPasses()) {
      terms.add("min gap " + due.minGap());
    }
    return terms;
  }

  /** {@code 2 per year}, or {@code 2 passes in days 1-91}; empty if it has only a period. */
  public Optional<String> windows(Requirement due) {
    if (due.isJob() && due.period() > 0) {
      int last = due.period() - due.last();
      return Optional.of(
          "1 pass by "
              + instance.dates().dateOf(last).map(String::valueOf).orElse(PlanWords.day(last)));
    }
    List<String> each =
        due.stated().quotas().isEmpty()
            ? due.windows().stream()
                .limit(due.isJob() ? 1 : Long.MAX_VALUE)
                .map(this::asked)
                .toList()
            : due.stated().quotas().stream().map(Quota::toString).toList();
    return each.isEmpty() ? Optional.empty() : Optional.of(Words.some(each, WINDOWS_NAMED));
  }

  private String asked(Window window) {
    return Words.count(window.passes(), "pass") + " " + when(window);
  }

  /** {@code 1 of 2 passes in days 1-91}; empty if no window lacks any. */
  public Optional<String> missing(Standing standing) {
    List<String> each =
        standing.shortfalls().stream()
            .map(
                lack ->
                    (lack.missing() < lack.window().passes() ? lack.missing() + " of " : "")
                        + asked(lack.window()))
            .toList();
    return each.isEmpty() ? Optional.empty() : Optional.of(Words.some(each, WINDOWS_NAMED));
  }

  private String when(Window window) {
    boolean dated = instance.dates().firstDay().isPresent();
    return window.days() == 1
        ? "on " + (dated ? "" : "day ") + day(window.first())
        : (dated ? "in %s..%s" : "in days %s-%s")
            .formatted(day(window.first()), day(window.last()));
  }

  private String day(int number) {
    return DayText.of(List.of(number), instance.dates());
  }

  /** The vehicles that can inspect for a programme. */
  public String measuredBy(String programme) {
    List<String> able =
        instance.fleet().stream()
            .filter(each -> each.measures(programme))
            .map(Vehicle::name)
            .toList();
    return able.size() == instance.fleet().size()
        ? "every vehicle"
        : able.isEmpty() ? "no vehicle" : String.join(", ", able);
  }

  /** A sentence on why some or all of a requirement's late days cannot be helped. */
  public static String cause(Standing standing, Cause cause) {
    return (cause.days() < standing.lateDays()
            ? "No plan has fewer than " + Words.count(cause.days(), "late day") + " here: "
            : "No plan does better here: ")
        + cause.rules()
        + ".";
  }
}

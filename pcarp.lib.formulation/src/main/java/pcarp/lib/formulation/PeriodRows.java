package pcarp.lib.formulation;

import static pcarp.api.mip.Variable.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;

/** The late variables p, and the rows that requirements ask for. The same in every model. */
public final class PeriodRows {
  /** The variables of a model that count as passes. */
  public interface Passes {
    /** Adds an edge's passes on so many days from the first, round the end of the cycle. */
    void add(MipBuilder.Row row, int edge, int first, int days, double weight);
  }

  /** Days of which one must hold a pass. At the ends of an open horizon there may be none. */
  private record Span(int first, int days) {}

  private record Window(Span span, int late) {}

  private final MipBuilder mip;
  private final Instance instance;
  private final Passes passes;
  private final int days;

  /** Of the requirements that may be late. */
  private final Map<Requirement, List<Window>> windows = new LinkedHashMap<>();

  /** Adds the late variables, with their penalties. Days that the same passes save share one. */
  public PeriodRows(MipBuilder mip, Instance instance, Passes passes) {
    this.mip = mip;
    this.instance = instance;
    this.passes = passes;
    days = instance.days();
    for (Requirement requirement : instance.requirements()) {
      Map<Span, Integer> lateDays = new LinkedHashMap<>();
      for (int day = 0; day < requirement.lateDaysWithoutPasses(); day++) {
        lateDays.merge(
            span(requirement.firstLateDay() + day, requirement.period()), 1, Integer::sum);
      }
      lateDays.forEach((span, count) -> declare(requirement, span, count));
    }
  }

  /** The window of a day starts with it in a cycle, and ends with it in an open horizon. */
  private Span span(int day, int period) {
    int first = Math.min(days, Math.max(0, day - period + 1));
    return instance.isOpen()
        ? new Span(first, Math.min(days, day + 1) - first)
        : new Span(day, period);
  }

  private void declare(Requirement requirement, Span span, int lateDays) {
    int day = Math.min(span.first(), days - 1);
    Variable meaning = new Variable(Variable.Kind.LATE, day, NONE, requirement.edge(), NONE);
    int late = mip.integer(meaning, 0, 1, lateDays * requirement.penalty());
    windows.computeIfAbsent(requirement, key -> new ArrayList<>()).add(new Window(span, late));
  }

  /** The days of one window of each requirement that may be late, which a model's size follows. */
  public static long windowDays(Instance instance) {
    return instance.requirements().stream()
        .filter(requirement -> !requirement.isMust())
        .mapToLong(requirement -> Math.min(requirement.period(), instance.days()))
        .sum();
  }

  public void windowsAreCoveredOrLate() {
    windows.forEach(
        (requirement, own) -> {
          for (Window window : own) {
            MipBuilder.Row row = mip.row("window").add(window.late(), 1);
            passes.add(row, requirement.edge(), window.span().first(), window.span().days(), 1);
            row.atLeast(1);
          }
        });
  }

  public void mustCrossEdgesAreInspected() {
    for (Requirement requirement : instance.requirements()) {
      if (requirement.isMust()) {
        MipBuilder.Row row = mip.row("once");
        passes.add(row, requirement.edge(), 0, days, 1);
        row.atLeast(1);
      }
    }
  }

  /** For a cycle. */
  public void missedPassesAreLate() {
    for (Requirement requirement : windows.keySet()) {
      int price = lateDaysPerMissedPass(requirement);
      MipBuilder.Row row = mip.row("passes");
      passes.add(row, requirement.edge(), 0, days, price);
      addLateDays(row, requirement, 1);
      row.atLeast((double) price * requirement.passes());
    }
  }

  /**
   * What parity implies in a cycle, in a form that survives relaxation: a cut with an odd number of
   * passes has a further crossing, unless a pass is missed. Each missed pass must make up for two.
   *
   * @param cut the edges that leave some set of nodes
   * @param crossings adds all their crossings in the cycle to a row
   */
  public void oddPassesTakeOneMore(List<Integer> cut, Consumer<MipBuilder.Row> crossings) {
    Comparator<Requirement> byPasses = Comparator.comparingInt(Requirement::passes);
    List<Requirement> busiest =
        cut.stream()
            .flatMap(edge -> instance.requirements(edge).stream().max(byPasses).stream())
            .toList();
    int due = busiest.stream().mapToInt(Requirement::passes).sum();
    if (due % 2 == 1) {
      MipBuilder.Row row = mip.row("odd");
      crossings.accept(row);
      busiest.forEach(each -> addLateDays(row, each, lateDaysPerMissedPass(each) == 1 ? 2 : 1));
      row.atLeast(due + 1);
    }
  }

  /** Writes the late days of routes into a solution, and returns the days of each edge's passes. */
  public BitSet[] write(List<Route> routes, double[] values) {
    BitSet[] inspected = new BitSet[instance.edges().size()];
    Arrays.setAll(inspected, edge -> new BitSet());
    for (Route route : routes) {
      for (int day = 0; day < days; day++) {
        Shift shift = route.shift(day);
        for (int crossing = 0; crossing < shift.crossings(); crossing++) {
          if (shift.inspects(crossing)) {
            inspected[shift.edge(crossing)].set(day);
            inspected[shift.edge(crossing)].set(day + days);
          }
        }
      }
    }
    windows.forEach(
        (requirement, own) -> {
          for (Window window : own) {
            int wait =
                inspected[requirement.edge()].nextSetBit(window.span().first())
                    - window.span().first();
            values[window.late()] = wait < 0 || wait >= window.span().days() ? 1 : 0;
          }
        });
    return inspected;
  }

  private void addLateDays(MipBuilder.Row row, Requirement requirement, int weight) {
    windows.getOrDefault(requirement, List.of()).forEach(window -> row.add(window.late(), weight));
  }

  private int lateDaysPerMissedPass(Requirement requirement) {
    return days - (requirement.passes() - 1) * requirement.period();
  }
}

package pcarp.lib.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;

/** The late variables p, and the rows that periods ask for. The same in every model. */
public final class PeriodRows {
  /** The variables of a model that count as passes. */
  public interface Passes {
    /** Adds an edge's passes on so many days from the first, round the end of the cycle. */
    void add(MipBuilder.Row row, int edge, int first, int days, double weight);
  }

  private final MipBuilder mip;
  private final Instance instance;
  private final Passes passes;
  private final int days;
  private final int[] firstLate;

  /** Adds the late variables, with their penalties. */
  public PeriodRows(MipBuilder mip, Instance instance, Passes passes) {
    this.mip = mip;
    this.instance = instance;
    this.passes = passes;
    days = instance.days();
    firstLate = new int[instance.edges().size()];
    for (int edge : edges(this::mayBeLate)) {
      for (int day = 0; day < days; day++) {
        Variable late = new Variable(Variable.Kind.LATE, day, Variable.NONE, edge, Variable.NONE);
        firstLate[edge] = mip.integer(late, 0, 1, instance.penalty(edge)) - day;
      }
    }
  }

  /** The days of one window of each edge that may be late, from which a model's size follows. */
  public static long windowDays(Instance instance) {
    return IntStream.range(0, instance.edges().size())
        .filter(edge -> !instance.mustCross(edge))
        .mapToLong(edge -> Math.min(instance.period(edge), instance.days()))
        .sum();
  }

  public void windowsAreCoveredOrLate() {
    for (int edge : edges(this::mayBeLate)) {
      for (int day = 0; day < days; day++) {
        MipBuilder.Row row = mip.row("window").add(firstLate[edge] + day, 1);
        passes.add(row, edge, day, instance.period(edge), 1);
        row.atLeast(1);
      }
    }
  }

  public void mustCrossEdgesAreInspected() {
    for (int edge : edges(instance::mustCross)) {
      MipBuilder.Row row = mip.row("once");
      passes.add(row, edge, 0, days, 1);
      row.atLeast(1);
    }
  }

  public void missedPassesAreLate() {
    for (int edge : edges(this::mayBeLate)) {
      int price = lateDaysPerMissedPass(edge);
      MipBuilder.Row row = mip.row("passes");
      passes.add(row, edge, 0, days, price);
      addLateDays(row, edge, 1);
      row.atLeast((double) price * instance.passes(edge));
    }
  }

  /**
   * What parity implies, in a form that survives relaxation: a cut with an odd number of passes has
   * a further crossing, unless a pass is missed. Each missed pass must make up for two.
   *
   * @param cut the edges that leave some set of nodes
   * @param crossings adds all their crossings in the cycle to a row
   */
  public void oddPassesTakeOneMore(List<Integer> cut, Consumer<MipBuilder.Row> crossings) {
    int due = cut.stream().mapToInt(instance::passes).sum();
    if (due % 2 == 1) {
      MipBuilder.Row row = mip.row("odd");
      crossings.accept(row);
      for (int edge : cut) {
        if (mayBeLate(edge)) {
          addLateDays(row, edge, lateDaysPerMissedPass(edge) == 1 ? 2 : 1);
        }
      }
      row.atLeast(due + 1);
    }
  }

  /** Writes the late days of routes into a solution. */
  public void write(List<Route> routes, double[] values) {
    BitSet[] inspected = new BitSet[firstLate.length];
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
    for (int edge : edges(this::mayBeLate)) {
      for (int day = 0; day < days; day++) {
        int next = inspected[edge].nextSetBit(day);
        values[firstLate[edge] + day] = next < 0 || next >= day + instance.period(edge) ? 1 : 0;
      }
    }
  }

  private void addLateDays(MipBuilder.Row row, int edge, int weight) {
    for (int day = 0; day < days; day++) {
      row.add(firstLate[edge] + day, weight);
    }
  }

  private int lateDaysPerMissedPass(int edge) {
    return days - (instance.passes(edge) - 1) * instance.period(edge);
  }

  private boolean mayBeLate(int edge) {
    return instance.period(edge) > 0 && !instance.mustCross(edge);
  }

  private int[] edges(IntPredicate wanted) {
    return IntStream.range(0, firstLate.length).filter(wanted).toArray();
  }
}

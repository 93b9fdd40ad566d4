package pcarp.lib.formulation;

import static pcarp.api.mip.Variable.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Model;
import pcarp.api.mip.Variable;

/**
 * The families of rows from which the formulations are put together. The numbers are those of the
 * equations in Oliveira (2017), section 3.2.
 */
public final class Equations {
  private final MipBuilder mip = Mip.builder();
  private final Instance instance;
  private final Movements movements;
  private final PeriodRows periods;
  private final ParityRows parity;
  private final int nodes;
  private final int lastDay;
  private final List<Integer> fleetAt = new ArrayList<>();

  private Equations(Instance instance, boolean byVehicle) {
    this.instance = instance;
    nodes = instance.nodes().size();
    lastDay = instance.days() - 1;
    refuseIfTooLarge(byVehicle ? instance.vehicles() : 1);
    movements = new Movements(mip, instance, byVehicle);
    periods =
        new PeriodRows(
            mip,
            instance,
            (row, due, first, count, weight) ->
                movements.addCrossings(row, due.edge(), first, count, weight));
    parity = new ParityRows(instance);
  }

  /** Binary moves and rests for each vehicle, late variables, and the objective (25), (31). */
  public static Equations forEachVehicle(Instance instance) {
    return new Equations(instance, true);
  }

  /** As {@link #forEachVehicle}, but a move or rest counts the vehicles that make it. */
  public static Equations forTheFleet(Instance instance) {
    return new Equations(instance, false);
  }

  private void refuseIfTooLarge(long layers) {
    long edges = instance.edges().size();
    long days = instance.days();
    long actions = layers * days * (2 * edges + nodes);
    long windowDays = PeriodRows.windowDays(instance);
    mip.expect(actions + days * edges, 5 * actions + 2 * layers * days * windowDays);
  }

  /** (27), (35). */
  public void oneActionPerVehicleAndDay() {
    for (int day = 0; day <= lastDay; day++) {
      everyVehicleActs(day);
    }
  }

  /** (35) for the first day, from which conservation of flow carries it to the others. */
  public void theWholeFleetSetsOut() {
    everyVehicleActs(0);
  }

  private void everyVehicleActs(int day) {
    for (int layer = 0; layer < movements.layers(); layer++) {
      MipBuilder.Row row = mip.row("action");
      for (int node = 0; node < nodes; node++) {
        movements.addMorning(row, layer, node, day, 1);
      }
      row.equalTo(movements.vehiclesInLayer());
    }
  }

  /** (32): each morning finds a vehicle where the evening before left it. */
  public void routesAreContinuous() {
    for (int day = 0; day < lastDay; day++) {
      join(day, day + 1);
    }
  }

  /** With {@link #routesAreContinuous}, (26): the first morning follows the last evening. */
  public void theLastDayLeadsIntoTheFirst() {
    join(lastDay, 0);
  }

  private void join(int evening, int morning) {
    for (int layer = 0; layer < movements.layers(); layer++) {
      for (int node = 0; node < nodes; node++) {
        MipBuilder.Row row = mip.row("flow");
        movements.addEvening(row, layer, node, evening, 1);
        movements.addMorning(row, layer, node, morning, -1);
        row.equalTo(0);
      }
    }
  }

  /** (33), (34): y vehicles are at a node on the first morning, and y on the last evening. */
  public void fleetEndsWhereItStarted() {
    for (int node = 0; node < nodes; node++) {
      Variable meaning = new Variable(Variable.Kind.FLEET, NONE, node, NONE, NONE);
      int y = mip.integer(meaning, 0, instance.vehicles(), 0);
      fleetAt.add(y);
      firstMorning("first", node).add(y, -1).equalTo(0);
      MipBuilder.Row last = mip.row("last").add(y, -1);
      for (int layer = 0; layer < movements.layers(); layer++) {
        movements.addEvening(last, layer, node, lastDay, 1);
      }
      last.equalTo(0);
    }
  }

  /** (28), (36). */
  public void windowsAreCoveredOrLate() {
    periods.windowsAreCoveredOrLate();
  }

  /** (30), (37). */
  public void mustCrossEdgesAreCrossed() {
    periods.mustCrossEdgesAreInspected();
  }

  /** Each start station holds its vehicles on the first morning. */
  public void startStationsHoldVehicles() {
    for (String station : new LinkedHashSet<>(instance.starts())) {
      firstMorning("start", instance.nodeIndex(station).orElseThrow())
          .atLeast(Collections.frequency(instance.starts(), station));
    }
  }

  /** No vehicle rests more than the instance allows. Needs {@link #forEachVehicle}. */
  public void restsAreCapped() {
    if (!instance.rules().contains(Rule.REST_CAP)) {
      return;
    }
    for (int vehicle = 0; vehicle < movements.layers(); vehicle++) {
      MipBuilder.Row row = mip.row("rest");
      for (int day = 0; day <= lastDay; day++) {
        for (int node = 0; node < nodes; node++) {
          row.add(movements.rest(vehicle, node, day), 1);
        }
      }
      row.atMost(instance.maxRest().orElseThrow());
    }
  }

  /** The rows on passes and on parity, which cut off fractional solutions and no plan. */
  public void tightenUnlessAsPublished(Options options) {
    if (!options.asPublished()) {
      periods.missedPassesAreLate();
      parity.addTo(mip, movements, periods);
    }
  }

  private MipBuilder.Row firstMorning(String family, int node) {
    MipBuilder.Row row = mip.row(family);
    for (int layer = 0; layer < movements.layers(); layer++) {
      movements.addMorning(row, layer, node, 0, 1);
    }
    return row;
  }

  /** The model of the rows so far. */
  public Model model() {
    Mip built = mip.build();
    return new Model() {
      @Override
      public Mip mip() {
        return built;
      }

      @Override
      public List<Route> routes(double[] values) {
        return movements.routes(values);
      }

      @Override
      public double[] values(List<Route> routes) {
        double[] values = new double[built.variables().size()];
        movements.write(routes, values);
        periods.write(routes, values);
        parity.write(routes, values);
        if (!fleetAt.isEmpty()) {
          routes.forEach(route -> values[fleetAt.get(route.start())]++);
        }
        return values;
      }
    };
  }
}

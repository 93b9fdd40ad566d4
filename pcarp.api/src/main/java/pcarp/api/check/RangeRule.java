package pcarp.api.check;

import static pcarp.api.Violation.Kind.RANGE;

import java.math.BigDecimal;
import java.math.MathContext;
import pcarp.api.Instance;
import pcarp.api.Shift;

/** A shift keeps within the range, with its turns. Without a range, it inspects one edge. */
final class RangeRule implements PlanRule {
  /** Enough digits to show any excess that the range's tolerance does not forgive. */
  private static final MathContext DIGITS = new MathContext(11);

  @Override
  public void checkRoute(Replay replay, DrivenRoute route) {
    Instance instance = replay.instance;
    double[] turning = new double[route.nights.length];
    for (DrivenRoute.DrivenTurn turn : route.turns) {
      turning[turn.day()] +=
          instance.turns().time(route.vehicle, turn.before(), turn.node(), turn.after());
    }
    for (int day = 0; day < route.shifts.size(); day++) {
      Shift shift = route.shifts.get(day);
      if (instance.inShifts()) {
        double time = shift.time(instance, route.vehicle) + turning[day];
        if (!instance.fitsRange(route.vehicle, time)) {
          replay.report(
              RANGE,
              route,
              day,
              "needs a time of "
                  + plain(time)
                  + " on day "
                  + (day + 1)
                  + (turning[day] > 0 ? ", " + plain(turning[day]) + " of it for turns" : "")
                  + ", but the range is "
                  + plain(instance.range(route.vehicle))
                  + ".");
        }
      } else if (shift.crossings() > 1 || (shift.crossings() == 1 && !shift.inspects(0))) {
        replay.report(
            RANGE,
            route,
            day,
            "drives a shift on day "
                + (day + 1)
                + ", but without a range it inspects one edge a day.");
      }
    }
  }

  private static String plain(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }
}

package pcarp.strategy.shiftsearch.state;

/** The sums over all days of a solution. */
final class Totals {
  double travel;
  double overtime;
  double shiftCosts;

  /** The unused time of each shift, weighted by its shift cost. */
  double slack;

  int shifts;
  int overlong;
  int changed;

  /** The days that end where no night may be spent, or break a pin. */
  int stranded;

  void count(ScheduledDay day, int sign) {
    stranded += day.isStranded() || day.breaksPin() ? sign : 0;
    changed += day.isChanged() ? sign : 0;
    if (day.isShift()) {
      travel += sign * day.travel();
      shiftCosts += sign * day.shiftCost;
      slack += sign * day.shiftCost * day.range.slack(day.legs.time);
      shifts += sign;
      if (day.isOverlong()) {
        overtime += sign * day.surcharge * day.range.overtime(day.legs.time);
        overlong += sign;
      }
    }
  }

  void copy(Totals other) {
    travel = other.travel;
    shiftCosts = other.shiftCosts;
    overtime = other.overlong == 0 ? 0 : other.overtime;
    slack = other.slack;
    shifts = other.shifts;
    overlong = other.overlong;
    changed = other.changed;
    stranded = other.stranded;
  }
}

package pcarp.strategy.shiftsearch.state;

/** The sums over all days of a solution. */
final class Totals {
  double travel;
  double overtime;
  double slack;
  int shifts;
  int overlong;
  int changed;
  int stranded;

  void count(ScheduledDay day, int sign) {
    stranded += day.isStranded() ? sign : 0;
    changed += day.isChanged() ? sign : 0;
    if (day.isShift()) {
      travel += sign * day.travel();
      slack += sign * day.range.slack(day.legs.time);
      shifts += sign;
      if (day.isOverlong()) {
        overtime += sign * day.surcharge * day.range.overtime(day.legs.time);
        overlong += sign;
      }
    }
  }

  void copy(Totals other) {
    travel = other.travel;
    overtime = other.overlong == 0 ? 0 : other.overtime;
    slack = other.slack;
    shifts = other.shifts;
    overlong = other.overlong;
    changed = other.changed;
    stranded = other.stranded;
  }
}

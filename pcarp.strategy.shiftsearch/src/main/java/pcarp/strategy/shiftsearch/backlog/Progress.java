package pcarp.strategy.shiftsearch.backlog;

/** How far the fleet has come in a sequence of tasks, and what that has cost. */
final class Progress {
  int vehicle;

  /** Counted among the vehicle's working days of the backlog. It may run beyond them. */
  int day;

  /** Where that day began, where the vehicle is, and the time between. */
  int morning;

  int place;
  double time;
  double cost;

  void copy(Progress other) {
    vehicle = other.vehicle;
    day = other.day;
    morning = other.morning;
    place = other.place;
    time = other.time;
    cost = other.cost;
  }

  /** Whether the same tasks from here on take the same course. */
  boolean isLevelWith(Progress other) {
    return day == other.day
        && place == other.place
        && vehicle == other.vehicle
        && Math.abs(time - other.time) < 1e-9;
  }

  boolean isBehind(Progress other) {
    return vehicle == other.vehicle && (day > other.day || (day == other.day && time > other.time));
  }
}

package pcarp.engine.rota;

import java.util.Map;

/**
 * How a vehicle gets from the work of one day to that of a later one.
 *
 * @param station where the evening's transit ends
 * @param shifts by day, those in between that are all transit
 */
record Night(int station, Way evening, Map<Integer, Way> shifts, Way morning) {
  static Night at(int station) {
    return new Night(station, Way.NONE, Map.of(), Way.NONE);
  }
}

package pcarp.report;

import java.time.LocalDate;
import java.util.Optional;
import pcarp.api.Edge;

/**
 * What one vehicle does on one day. Vehicles and days count from 1, as the crews do.
 *
 * @param edge the track that it crosses; empty on a day of rest
 */
public record Duty(
    int vehicle, int day, Optional<LocalDate> date, String from, String to, Optional<Edge> edge) {
  public String action() {
    return edge.isPresent() ? "cross" : "rest";
  }

  public double cost() {
    return edge.map(Edge::cost).orElse(0.0);
  }
}

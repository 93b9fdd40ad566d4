package pcarp.strategy.shiftsearch.year;

import java.util.List;

/** The work of one shift that has no vehicle yet, with some ways to drive it. */
public record Duty(int number, int day, List<Walk> walks) {
  int[] visits() {
    return walks.get(0).visits;
  }
}

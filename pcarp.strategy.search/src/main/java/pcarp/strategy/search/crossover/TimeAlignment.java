package pcarp.strategy.search.crossover;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.lib.construction.Departure;

/**
 * A cycle is as good from any first day, and driven backwards. So two plans may be much alike and
 * yet share no move, until one of them is turned or mirrored in time.
 */
final class TimeAlignment {
  private TimeAlignment() {}

  private record Image(List<Departure> moves, int turn, int shared) {}

  /** The turned and mirrored images of a mate that share most with a plan, the closest first. */
  static List<List<Departure>> closest(
      Instance instance, List<Departure> plan, List<Departure> mate, int count) {
    int days = instance.days();
    Map<Departure, List<Departure>> byArc = plan.stream().collect(groupingBy(move -> on(move, 0)));
    List<Departure> mirrored =
        mate.stream()
            .map(move -> new Departure(move.edge(), move.to(instance), days - 1 - move.day()))
            .toList();
    List<Image> images = new ArrayList<>();
    for (List<Departure> moves : List.of(mate, mirrored)) {
      int[] shared = new int[days];
      for (Departure move : moves) {
        for (Departure same : byArc.getOrDefault(on(move, 0), List.of())) {
          shared[Math.floorMod(same.day() - move.day(), days)]++;
        }
      }
      IntStream.range(0, days).forEach(turn -> images.add(new Image(moves, turn, shared[turn])));
    }
    return images.stream()
        .sorted(Comparator.comparingInt(Image::shared).reversed())
        .limit(count)
        .map(
            image ->
                image.moves.stream()
                    .map(move -> on(move, (move.day() + image.turn) % days))
                    .toList())
        .toList();
  }

  private static Departure on(Departure move, int day) {
    return new Departure(move.edge(), move.from(), day);
  }
}

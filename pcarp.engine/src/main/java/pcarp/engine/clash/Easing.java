package pcarp.engine.clash;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * A change that a user could make.
 *
 * @param words what follows "Try"
 * @param isGraded whether it is a step on a scale, where each admits every plan of the one before
 */
record Easing(String words, Consumer<EasedInstance> change, boolean isGraded) {
  private static final int MOST_SINGLE_DAYS = 8;

  /** Up to this distance a scale has every whole number. */
  private static final int SINGLE_STEPS = 16;

  Easing(String words, Consumer<EasedInstance> change) {
    this(words, change, false);
  }

  static Easing graded(String words, Consumer<EasedInstance> change) {
    return new Easing(words, change, true);
  }

  /**
   * Frees single days of some, and then ever more of them from the first. The last easing frees
   * all.
   *
   * @param verb what stands before the days that are freed
   * @param keeping sets the days that are left
   */
  static List<Easing> ofDays(
      Instance instance,
      List<Integer> days,
      String verb,
      BiConsumer<EasedInstance, List<Integer>> keeping) {
    Set<List<Integer>> freed = new LinkedHashSet<>();
    List<Integer> fromBothEnds =
        IntStream.range(0, days.size())
            .mapToObj(index -> days.get(index % 2 == 0 ? index / 2 : days.size() - 1 - index / 2))
            .toList();
    fromBothEnds.stream().limit(MOST_SINGLE_DAYS).forEach(day -> freed.add(List.of(day)));
    for (int count = 2; count < Math.min(days.size(), MOST_SINGLE_DAYS + 1); count++) {
      freed.add(days.subList(0, count));
    }
    freed.add(days);
    return freed.stream()
        .map(
            some ->
                new Easing(
                    verb
                        + " "
                        + (some.size() > MOST_SINGLE_DAYS
                            ? "on every day"
                            : DayWords.onAll(instance, some)),
                    copy ->
                        keeping.accept(
                            copy, days.stream().filter(day -> !some.contains(day)).toList())))
        .toList();
  }

  /** Whole numbers from one towards another, which is the last, in ever larger steps. */
  static IntStream towards(int from, int to) {
    int distance = Math.abs(to - from);
    return IntStream.concat(
            IntStream.iterate(1, step -> step < distance, step -> step + 1 + step / SINGLE_STEPS),
            IntStream.of(distance))
        .map(step -> from + Integer.signum(to - from) * step);
  }
}

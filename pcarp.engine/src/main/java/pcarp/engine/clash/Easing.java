package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * A change that a user could make. Some are steps on a scale, which begins with the value that is
 * known to fail, and on which each step admits every plan of the one before.
 *
 * @param words what follows "Try"
 * @param amount its value on a scale; not a number for any other
 * @param floor a sentence after a space, or none, for when no step up to this one can work. It has
 *     a {@code %s} for what they cannot, and must not read as advice
 */
public record Easing(String words, Consumer<EasedInstance> change, double amount, String floor) {
  private static final int MOST_SINGLE_DAYS = 8;

  /** Up to this distance a scale has every whole number. */
  private static final int SINGLE_STEPS = 16;

  Easing(String words, Consumer<EasedInstance> change) {
    this(words, change, Double.NaN, "");
  }

  public boolean isGraded() {
    return !Double.isNaN(amount);
  }

  /** For a later step of a scale, whether that rises or falls. */
  public double timesAsGreatAs(Easing earlier) {
    return Math.max(amount / earlier.amount, earlier.amount / amount);
  }

  /** The steps from one whole number to another, in ever larger strides. */
  static List<Easing> scale(
      int from,
      int to,
      IntFunction<String> words,
      IntFunction<String> floor,
      ObjIntConsumer<EasedInstance> setting) {
    int distance = Math.abs(to - from);
    return IntStream.concat(
            IntStream.iterate(0, step -> step < distance, step -> step + 1 + step / SINGLE_STEPS),
            IntStream.of(distance))
        .map(step -> from + Integer.signum(to - from) * step)
        .mapToObj(
            value ->
                new Easing(
                    words.apply(value),
                    copy -> setting.accept(copy, value),
                    value,
                    floor.apply(value)))
        .toList();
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
    for (int index = 0; index < Math.min(days.size(), MOST_SINGLE_DAYS); index++) {
      freed.add(List.of(days.get(index % 2 == 0 ? index / 2 : days.size() - 1 - index / 2)));
    }
    for (int count = 2; count < Math.min(days.size(), MOST_SINGLE_DAYS + 1); count++) {
      freed.add(days.subList(0, count));
    }
    freed.add(days);
    List<Easing> easings = new ArrayList<>();
    for (List<Integer> some : freed) {
      String when =
          some.size() > MOST_SINGLE_DAYS ? "on every day" : DayWords.onAll(instance, some);
      List<Integer> left = days.stream().filter(Predicate.not(Set.copyOf(some)::contains)).toList();
      easings.add(new Easing(verb + " " + when, copy -> keeping.accept(copy, left)));
    }
    return easings;
  }
}

package pcarp.engine.clash;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pcarp.api.Instance;

/**
 * One rule of an instance, as its user would name it.
 *
 * @param edge the edge that it is about, or {@link #NO_EDGE}
 * @param words a clause that states it
 * @param drop takes it away, and keeps every plan valid
 * @param easings what a user could do about it, from the least change to the greatest
 */
public record Restriction(
    Subject subject,
    int edge,
    Supplier<String> words,
    Consumer<EasedInstance> drop,
    Supplier<List<Easing>> easings) {
  public static final int NO_EDGE = -1;

  /** What a rule is about, in the order in which advice would rather ease them. */
  public enum Subject {
    END("letting every vehicle end anywhere"),
    PIN("dropping every pin"),
    DAYS_OFF("dropping all days off"),
    CLOSURE("dropping every closure"),
    MIN_GAP("dropping every min gap"),
    REST_CAP(""),
    HOME("dropping every home"),
    KINDS("opening all track to every kind of vehicle"),
    EQUIPMENT("equipping every vehicle for every programme"),
    ONE_WAY("making all track two-way"),
    TURN("allowing every turn, in no time"),
    SPEED("dropping the vehicles' own speeds"),
    RANGE(""),
    STABLING(""),
    START("dropping every start"),
    PERIOD(""),
    FLEET(""),
    MUST("");

    /** The advice to ease all such rules as far as they go; empty where that is no advice. */
    final String easingAll;

    Subject(String easingAll) {
      this.easingAll = easingAll;
    }
  }

  /** All of an instance's, in the order of their subjects. */
  static List<Restriction> of(Instance instance) {
    return Stream.of(
            new FleetRestrictions(instance).all(),
            new EquipmentRestrictions(instance).all(),
            new TrackRestrictions(instance).all(),
            new TurnRestrictions(instance).all())
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Restriction::subject))
        .toList();
  }

  /** A rule that can only be dropped. */
  static Restriction toDrop(
      Subject subject,
      int edge,
      Supplier<String> words,
      Supplier<String> advice,
      Consumer<EasedInstance> drop) {
    return new Restriction(
        subject, edge, words, drop, () -> List.of(new Easing(advice.get(), drop)));
  }

  /** Something to ease that is never named as a cause. */
  static Restriction remedy(Subject subject, List<Easing> easings) {
    return new Restriction(subject, NO_EDGE, () -> "", copy -> {}, () -> easings);
  }

  public Easing greatestEasing() {
    List<Easing> all = easings.get();
    return all.get(all.size() - 1);
  }
}

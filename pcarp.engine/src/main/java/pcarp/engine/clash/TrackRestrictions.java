package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.lib.text.Words;

/** The rules of single edges. */
public final class TrackRestrictions {
  private static final int NAMED_VEHICLES = 3;

  private final Instance instance;
  private final List<Restriction> all = new ArrayList<>();

  TrackRestrictions(Instance instance) {
    this.instance = instance;
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      add(edge, instance.edges().get(edge));
    }
  }

  List<Restriction> all() {
    return all;
  }

  /** An edge by its stations, and by its id too where another joins the same two. */
  public static String name(Instance instance, int edge) {
    return instance.edgeLabel(edge) + idIfInDoubt(instance, edge);
  }

  /** The same, with the name of one of its requirements. */
  public static String name(Instance instance, Requirement due) {
    return instance.label(due) + idIfInDoubt(instance, due.edge());
  }

  private static String idIfInDoubt(Instance instance, int edge) {
    int from = instance.from(edge);
    boolean hasTwin =
        instance.edgesAt(from).stream()
            .anyMatch(
                other -> other != edge && instance.otherEnd(other, from) == instance.to(edge));
    return hasTwin ? " (id " + instance.edges().get(edge).id() + ")" : "";
  }

  private String name(int edge) {
    return name(instance, edge);
  }

  private void add(int edge, Edge track) {
    if (!track.closedDays().isEmpty()) {
      all.add(closure(edge, track.closedDays()));
    }
    instance.requirements(edge).stream()
        .filter(Requirement::restrictsPasses)
        .forEach(due -> all.add(minGap(due)));
    if (!track.only().isEmpty()) {
      kinds(edge, track).ifPresent(all::add);
    }
    if (track.isOneWay()) {
      all.add(
          Restriction.toDrop(
              Subject.ONE_WAY,
              edge,
              () -> name(edge) + " is one way",
              () -> "making " + name(edge) + " two-way",
              copy -> copy.edge(edge, each -> each.without(Edge.ONE_WAY))));
    }
    instance.requirements(edge).stream()
        .filter(Requirement::isMust)
        .forEach(due -> all.add(must(due)));
  }

  private Restriction must(Requirement due) {
    return Restriction.toDrop(
        Subject.MUST,
        due.edge(),
        () -> name(instance, due) + " must be inspected in every cycle",
        () ->
            "taking away the period "
                + (due.stated().target().isPresent() ? "and the target " : "")
                + "of "
                + name(instance, due),
        copy -> copy.due(due, each -> each.without(Due.PERIOD).without(Due.TARGET)));
  }

  private Restriction closure(int edge, List<Integer> days) {
    BiConsumer<EasedInstance, List<Integer>> keeping =
        (copy, left) -> copy.edge(edge, each -> each.withClosedDays(left));
    return new Restriction(
        Subject.CLOSURE,
        edge,
        () ->
            name(edge)
                + " is closed "
                + (days.size() == instance.days()
                    ? "on every day"
                    : DayWords.onAll(instance, days)),
        copy -> keeping.accept(copy, List.of()),
        () -> Easing.ofDays(instance, days, "opening " + name(edge), keeping));
  }

  private Restriction minGap(Requirement due) {
    String context =
        instance.isOpen() ? "" : " in a cycle of " + Words.count(instance.days(), "day");

    // In a cycle, no gap above its length can be kept at all.
    int tooLong = instance.isOpen() ? due.minGap() : Math.min(due.minGap(), instance.days() + 1);
    return new Restriction(
        Subject.MIN_GAP,
        due.edge(),
        () ->
            name(instance, due) + " has a min gap of " + Words.count(due.minGap(), "day") + context,
        copy -> copy.due(due, each -> each.without(Due.MIN_GAP)),
        () ->
            Easing.scale(
                tooLong,
                1,
                gap -> "a min gap of " + Words.count(gap, "day") + " on " + name(instance, due),
                gap -> "",
                (copy, gap) -> copy.due(due, each -> each.withMinGap(gap))));
  }

  /** The period of what is late in a cycle. It is no cause of that, but may be a remedy. */
  public static Restriction period(Instance instance, Requirement due) {
    return Restriction.remedy(
        Subject.PERIOD,
        Easing.scale(
            due.period(),
            instance.days(),
            days -> "a period of " + days + " days on " + name(instance, due),
            days -> " A period below " + (days + 1) + " days%s there.",
            (copy, days) -> copy.due(due, each -> each.withPeriod(days))));
  }

  private Optional<Restriction> kinds(int edge, Edge track) {
    List<String> barred =
        IntStream.range(0, instance.fleet().size())
            .filter(vehicle -> !instance.mayCross(vehicle, edge))
            .mapToObj(vehicle -> instance.fleet().get(vehicle).name())
            .toList();
    if (barred.isEmpty() && !instance.fleet().isEmpty()) {
      return Optional.empty();
    }
    Supplier<String> words =
        () ->
            barred.isEmpty() || barred.size() > NAMED_VEHICLES
                ? name(edge) + " is only for vehicles of the kind " + Words.list(track.only(), "or")
                : Words.list(barred, "and") + " may not cross " + name(edge);
    return Optional.of(
        Restriction.toDrop(
            Subject.KINDS,
            edge,
            words,
            () ->
                "letting "
                    + (barred.size() == 1 ? barred.get(0) : "every vehicle")
                    + " cross "
                    + name(edge),
            copy -> copy.edge(edge, each -> each.without(Edge.ONLY))));
  }
}

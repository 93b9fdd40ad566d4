package pcarp.report.html;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Crossing;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Rota;
import pcarp.lib.page.ControlCodes;

/** What the page's script draws on the network, in JSON. {@code plan.js} names its parts. */
final class ShiftData {
  private final Rota rota;
  private final Instance instance;
  private final List<Deadlines> deadlines;

  private ShiftData(Rota rota) {
    this.rota = rota;
    instance = rota.plan().instance();
    deadlines = instance.requirements().stream().map(it -> new Deadlines(rota.plan(), it)).toList();
  }

  static String json(Optional<Rota> rota) {
    Optional<ShiftData> shifts = rota.map(ShiftData::new);
    Map<String, Object> data = new TreeMap<>();
    data.put("vehicles", shifts.stream().flatMap(ShiftData::vehicles));
    data.put("requirements", shifts.stream().flatMap(ShiftData::requirements));
    return MapData.json(data);
  }

  /** Track that is overdue in the morning shows as late on day 1, even if it is inspected then. */
  private Stream<List<Object>> requirements() {
    return instance.requirements().stream()
        .map(
            requirement ->
                List.of(
                    requirement.edge(),
                    programme(requirement),
                    rota.standing(requirement).lateSpells().stream()
                        .map(spell -> List.of(spell.first(), Math.max(0, spell.last()))),
                    deadlines.get(requirement.index()).reached()));
  }

  private int programme(Requirement requirement) {
    return instance.programmes().indexOf(requirement.programme());
  }

  private Stream<List<Object>> vehicles() {
    return rota.crews().stream()
        .map(
            crew ->
                List.of(
                    ControlCodes.spelledOut(crew.name().orElse("")),
                    days(crew, Duty::isChanged),
                    days(crew, Duty::isOff),
                    days(crew, Duty::isPinned),
                    rota.plan().routes().get(crew.vehicle()).start(),
                    crew.duties().stream().map(this::shift)));
  }

  private static Stream<Integer> days(Crew crew, Predicate<Duty> test) {
    return crew.duties().stream().filter(test).map(Duty::day);
  }

  /** Its first station, the percentage of the range that it takes, and its least days to spare. */
  private List<Object> shift(Duty duty) {
    List<Crossing> crossings = duty.crossings();
    if (crossings.isEmpty()) {
      return List.of();
    }
    Crossing first = crossings.get(0);
    return List.of(
        instance.otherEnd(first.index(), first.arrival()),
        instance.inShifts()
            ? Math.round(100 * duty.work().time() / instance.range(duty.crew().vehicle()))
            : 100,
        crossings.stream()
            .flatMap(crossing -> crossing.recorded().stream())
            .flatMap(it -> deadlines.get(it.index()).spareDays(duty.day()).stream())
            .min(Integer::compare),
        crossings.stream().map(this::crossing));
  }

  /**
   * Its edge if it inspects, and the complement of that in transit. Where there are several
   * programmes, those that it records follow.
   */
  private Object crossing(Crossing crossing) {
    if (!crossing.inspects()) {
      return ~crossing.index();
    }
    return instance.programmes().size() > 1
        ? Stream.concat(
            Stream.of(crossing.index()), crossing.recorded().stream().map(this::programme))
        : crossing.index();
  }
}

package pcarp.api.railway;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Due;

/**
 * Every inspection since a railway was first read, and what its track was like at the time. A
 * requirement has at most one on a date.
 *
 * @param entries in the order of their dates
 * @param formerTrack in the order in which it changed
 */
public record InspectionLog(List<Entry> entries, List<FormerTrack> formerTrack) {
  public static final InspectionLog EMPTY = new InspectionLog(List.of(), List.of());

  /**
   * The edges that one vehicle inspected on a date, by their ids, for one requirement of each.
   *
   * @param vehicle its name; empty if nobody said
   * @param recorded whether a record says so. If not, it was planned and nobody said otherwise
   * @param name that of the requirement
   */
  public record Entry(
      LocalDate date,
      String vehicle,
      boolean recorded,
      String programme,
      String name,
      List<String> edges) {
    public Entry {
      edges = List.copyOf(edges);
    }

    /** As few as hold some passes. */
    public static List<Entry> of(
        LocalDate date, String vehicle, boolean recorded, Collection<RequirementId> passes) {
      Map<List<String>, List<String>> edges = new LinkedHashMap<>();
      for (RequirementId id : passes) {
        edges
            .computeIfAbsent(List.of(id.programme(), id.name()), any -> new ArrayList<>())
            .add(id.edge());
      }
      List<Entry> entries = new ArrayList<>();
      edges.forEach(
          (key, ids) ->
              entries.add(new Entry(date, vehicle, recorded, key.get(0), key.get(1), ids)));
      return entries;
    }

    public Stream<RequirementId> passes() {
      return edges.stream().map(edge -> new RequirementId(edge, programme, name));
    }

    public Entry withEdges(List<String> others) {
      return new Entry(date, vehicle, recorded, programme, name, others);
    }

    private Entry on(LocalDate other) {
      return new Entry(other, vehicle, recorded, programme, name, edges);
    }
  }

  /**
   * An edge and one of its requirements as they were before the date on which that changed, came or
   * went.
   *
   * @param id the edge's
   * @param due its period, least gap and quotas. It has none if it did not yet exist
   */
  public record FormerTrack(
      String id, String from, String to, double cost, Due due, LocalDate until) {
    public RequirementId requirement() {
      return new RequirementId(id, due.programme(), due.name());
    }
  }

  /** Who saw to a requirement on some date. */
  private record Witness(String vehicle, boolean recorded) {
    Witness and(Witness other) {
      boolean better = vehicle.isEmpty() || (other.recorded && !other.vehicle.isEmpty());
      return new Witness(better ? other.vehicle : vehicle, recorded || other.recorded);
    }
  }

  public InspectionLog {
    entries = entries.stream().sorted(Comparator.comparing(Entry::date)).toList();
    formerTrack = List.copyOf(formerTrack);
  }

  /** With more inspections. One that it has already changes nothing, but for being recorded now. */
  public InspectionLog with(Collection<Entry> more) {
    return edited(more, InspectionLog::add);
  }

  /** Without some passes on some dates, whoever made them. */
  public InspectionLog without(Collection<Entry> failed) {
    return edited(failed, (day, entry) -> entry.passes().forEach(day::remove));
  }

  public InspectionLog only(Predicate<Entry> kept) {
    return new InspectionLog(entries.stream().filter(kept).toList(), formerTrack);
  }

  private static void add(Map<RequirementId, Witness> day, Entry entry) {
    Witness witness = new Witness(entry.vehicle, entry.recorded);
    entry.passes().forEach(id -> day.merge(id, witness, Witness::and));
  }

  private InspectionLog edited(
      Collection<Entry> edits, BiConsumer<Map<RequirementId, Witness>, Entry> edit) {
    Map<LocalDate, List<Entry>> byDate =
        entries.stream().collect(Collectors.groupingBy(Entry::date));
    edits.stream()
        .collect(Collectors.groupingBy(Entry::date))
        .forEach(
            (date, ofDate) -> {
              Map<RequirementId, Witness> day = new LinkedHashMap<>();
              byDate.getOrDefault(date, List.of()).forEach(entry -> add(day, entry));
              ofDate.forEach(entry -> edit.accept(day, entry));
              byDate.put(date, entries(date, day));
            });
    return new InspectionLog(byDate.values().stream().flatMap(List::stream).toList(), formerTrack);
  }

  private static List<Entry> entries(LocalDate date, Map<RequirementId, Witness> day) {
    Map<Witness, List<RequirementId>> seen = new LinkedHashMap<>();
    day.forEach((id, witness) -> seen.computeIfAbsent(witness, any -> new ArrayList<>()).add(id));
    List<Entry> entries = new ArrayList<>();
    seen.forEach((by, ids) -> entries.addAll(Entry.of(date, by.vehicle, by.recorded, ids)));
    return entries;
  }

  public InspectionLog withFormerTrack(List<FormerTrack> more) {
    return new InspectionLog(entries, Stream.concat(formerTrack.stream(), more.stream()).toList());
  }

  /** The dates of the passes of each requirement that has any, in order. */
  public Map<RequirementId, List<LocalDate>> dates() {
    Map<RequirementId, List<LocalDate>> dates = new HashMap<>();
    for (Entry entry : entries) {
      entry
          .passes()
          .forEach(id -> dates.computeIfAbsent(id, any -> new ArrayList<>()).add(entry.date));
    }
    return dates;
  }

  /** With other ids for the edges, and other dates. */
  public InspectionLog mapped(UnaryOperator<String> id, UnaryOperator<LocalDate> move) {
    return new InspectionLog(
        entries.stream()
            .map(
                entry ->
                    entry
                        .on(move.apply(entry.date))
                        .withEdges(entry.edges.stream().map(id).toList()))
            .toList(),
        formerTrack.stream()
            .map(
                old ->
                    new FormerTrack(
                        id.apply(old.id),
                        old.from,
                        old.to,
                        old.cost,
                        old.due,
                        move.apply(old.until)))
            .toList());
  }
}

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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every inspection since a railway was first read, and what its track was like at the time. An edge
 * has at most one on a date.
 *
 * @param entries in the order of their dates
 * @param formerTrack in the order in which it changed
 */
public record InspectionLog(List<Entry> entries, List<FormerTrack> formerTrack) {
  public static final InspectionLog EMPTY = new InspectionLog(List.of(), List.of());

  /**
   * The edges that one vehicle inspected on a date, by their ids.
   *
   * @param vehicle its name; empty if nobody said
   * @param recorded whether a record says so. If not, it was planned and nobody said otherwise
   */
  public record Entry(LocalDate date, String vehicle, boolean recorded, List<String> edges) {
    public Entry {
      edges = List.copyOf(edges);
    }
  }

  /**
   * An edge as it was before the date on which it changed, was laid or was lifted.
   *
   * @param period 0 if it needed no inspection, or did not yet exist
   */
  public record FormerTrack(
      String id, String from, String to, double cost, int period, LocalDate until) {}

  /** Who saw to an edge on some date. */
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

  /** Without the inspections of some edges on some dates, whoever made them. */
  public InspectionLog without(Collection<Entry> failed) {
    return edited(failed, (day, entry) -> entry.edges.forEach(day::remove));
  }

  private static void add(Map<String, Witness> day, Entry entry) {
    Witness witness = new Witness(entry.vehicle, entry.recorded);
    entry.edges.forEach(edge -> day.merge(edge, witness, Witness::and));
  }

  private InspectionLog edited(
      Collection<Entry> edits, BiConsumer<Map<String, Witness>, Entry> edit) {
    Map<LocalDate, List<Entry>> byDate =
        entries.stream().collect(Collectors.groupingBy(Entry::date));
    edits.stream()
        .collect(Collectors.groupingBy(Entry::date))
        .forEach(
            (date, ofDate) -> {
              Map<String, Witness> day = new LinkedHashMap<>();
              byDate.getOrDefault(date, List.of()).forEach(entry -> add(day, entry));
              ofDate.forEach(entry -> edit.accept(day, entry));
              byDate.put(date, entries(date, day));
            });
    return new InspectionLog(byDate.values().stream().flatMap(List::stream).toList(), formerTrack);
  }

  private static List<Entry> entries(LocalDate date, Map<String, Witness> day) {
    Map<Witness, List<String>> edges = new LinkedHashMap<>();
    day.forEach(
        (edge, witness) -> edges.computeIfAbsent(witness, any -> new ArrayList<>()).add(edge));
    return edges.entrySet().stream()
        .map(
            each -> new Entry(date, each.getKey().vehicle, each.getKey().recorded, each.getValue()))
        .toList();
  }

  public InspectionLog withFormerTrack(List<FormerTrack> more) {
    return new InspectionLog(entries, Stream.concat(formerTrack.stream(), more.stream()).toList());
  }

  /** By the id of each edge that has any before a date, the entry with its latest inspection. */
  public Map<String, Entry> latestBefore(LocalDate date) {
    Map<String, Entry> latest = new HashMap<>();
    entries.stream()
        .takeWhile(entry -> entry.date.isBefore(date))
        .forEach(entry -> entry.edges.forEach(edge -> latest.put(edge, entry)));
    return latest;
  }

  /** With other ids for the edges, and other dates. */
  public InspectionLog mapped(UnaryOperator<String> id, UnaryOperator<LocalDate> move) {
    return new InspectionLog(
        entries.stream()
            .map(
                entry ->
                    new Entry(
                        move.apply(entry.date),
                        entry.vehicle,
                        entry.recorded,
                        entry.edges.stream().map(id).toList()))
            .toList(),
        formerTrack.stream()
            .map(
                old ->
                    new FormerTrack(
                        id.apply(old.id),
                        old.from,
                        old.to,
                        old.cost,
                        old.period,
                        move.apply(old.until)))
            .toList());
  }
}

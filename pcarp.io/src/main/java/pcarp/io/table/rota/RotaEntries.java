package pcarp.io.table.rota;

import static pcarp.io.table.rota.RotaColumns.ACTION;
import static pcarp.io.table.rota.RotaColumns.FROM;
import static pcarp.io.table.rota.RotaColumns.SHIFT_FROM;
import static pcarp.io.table.rota.RotaColumns.SHIFT_TIME;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.io.RotaReader.Entry;
import pcarp.api.io.RotaReader.Leg;
import pcarp.io.table.rota.RowSlots.Slot;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.RotaCells.Ref;
import pcarp.lib.text.Words;

/** Puts the rows of a rota on the vehicles, days and edges of an instance. */
final class RotaEntries {
  private enum Action {
    INSPECT,
    TRANSIT,
    REST,
    REVERSE
  }

  /**
   * A row of a shift.
   *
   * @param order its ref, or else that of the row above
   * @param legs none for a reversal
   */
  private record Part(Table.Row row, Ref order, List<Leg> legs) {}

  /** A row of an overview, and where it now stands. */
  private record Cover(Ref ref, Slot slot) {}

  private static final Comparator<Part> AS_WRITTEN =
      Comparator.comparing(Part::order, Ref.AS_WRITTEN);

  private final RotaRows rows;
  private final Instance instance;
  private final RowSlots slots;
  private final RowTrack track;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Table.Row> resorted = new ArrayList<>();
  private final List<Table.Row> unjoined = new ArrayList<>();

  /** For each overview, its rows by where they stood. */
  private final List<Map<Slot, List<Cover>>> covers = new ArrayList<>();

  RotaEntries(RotaRows rows, Instance instance) {
    this.rows = rows;
    this.instance = instance;
    slots = new RowSlots(rows, instance);
    track = new RowTrack(instance, rows.notices());
  }

  List<Entry> read() {
    slots.adoptNames();
    rows.overviews().forEach(overview -> covers.add(covers(overview)));
    Map<Slot, List<Part>> shifts = new LinkedHashMap<>();
    Ref order = Ref.ofDay(0, 0);
    for (Table.Row row : rows.rota().rows) {
      Action action = action(row.get(ACTION));
      Optional<Ref> ref = RotaRows.ref(row);
      order = ref.orElse(order);
      if (action == Action.REST) {
        rest(row);
        continue;
      }
      Slot own = slots.of(row);
      List<Leg> legs =
          action == Action.REVERSE ? List.of() : track.legs(row, action == Action.INSPECT);
      for (Slot slot : ref.map(known -> places(known, own)).orElse(List.of(own))) {
        shifts.computeIfAbsent(slot, any -> new ArrayList<>()).add(new Part(row, order, legs));
      }
    }
    note(
        rows.all().filter(slots::overrulesDay).toList(),
        "the day is not that of the date, and the date counts");
    shifts.forEach(this::shift);
    note(resorted, "the rows of this shift were out of order, and are put in a row again");
    note(unjoined, "the rows of this shift do not join, so transit is filled in between them");
    return entries;
  }

  private void note(List<Table.Row> concerned, String text) {
    if (!concerned.isEmpty()) {
      String more =
          concerned.size() == 1
              ? ""
              : " (and in " + Words.count(concerned.size() - 1, "more place") + ")";
      rows.notices().accept(concerned.get(0).place() + more + ": " + text + ".");
    }
  }

  private static Action action(Value cell) {
    return switch (cell.text().toLowerCase(Locale.ROOT)) {
      case "", "inspect", "inspection", "cross" -> Action.INSPECT;
      case "transit" -> Action.TRANSIT;
      case "rest", "off" -> Action.REST;
      case "reverse" -> Action.REVERSE;
      case "shift" ->
          throw cell.error(
              ", which names no track. Give the sheet Crossings, or the rota as .csv.");
      default -> throw cell.error(". Write inspect, transit or rest.");
    };
  }

  /** It tells where a vehicle without any work stands. */
  private void rest(Table.Row row) {
    Slot slot = slots.of(row);
    if (!row.get(FROM).isNone()) {
      entries.add(new Entry(slot.vehicle(), slot.day(), track.station(row.get(FROM)), List.of()));
    }
  }

  private Map<Slot, List<Cover>> covers(Table overview) {
    Map<Slot, List<Cover>> byOrigin = new HashMap<>();
    for (Table.Row row : overview.rows) {
      String action = row.get(ACTION).text();
      if (action.equals("rest")) {
        rest(row);
      } else if (!action.equals("reverse")) {
        Ref ref =
            RotaRows.ref(row)
                .orElseThrow(
                    () -> row.error("this row has no ref. Add new work on the sheet Crossings."));
        byOrigin
            .computeIfAbsent(Slot.of(ref), any -> new ArrayList<>())
            .add(new Cover(ref, slots.of(row)));
      }
    }
    return byOrigin;
  }

  /** Where a crossing goes, by the first sheet on which it was moved, copied or deleted. */
  private List<Slot> places(Ref ref, Slot own) {
    Slot origin = Slot.of(ref);
    List<Slot> places = List.of(own);
    for (Map<Slot, List<Cover>> overview : covers) {
      if (places.equals(List.of(origin))) {
        places =
            overview.getOrDefault(origin, List.of()).stream()
                .filter(cover -> cover.ref.first() <= ref.first() && ref.last() <= cover.ref.last())
                .map(Cover::slot)
                .toList();
      }
    }
    return places;
  }

  private void shift(Slot slot, List<Part> parts) {
    List<Leg> legs = rows.rota().header.has(SHIFT_FROM) ? asWalks(parts) : asSections(parts);
    if (legs.isEmpty()) {
      return;
    }
    if (!instance.inShifts() && (legs.size() > 1 || !legs.get(0).inspects())) {
      throw parts
          .get(parts.size() - 1)
          .row
          .error(
              "without a range, a vehicle crosses just one edge a day, and inspects it. Give --range, such as --range 8h.");
    }
    entries.add(new Entry(slot.vehicle(), slot.day(), legs.get(0).from(), legs));
  }

  /** Our CSV has no refs. Its rows tell which shift they were part of, and where that set out. */
  private List<Leg> asWalks(List<Part> parts) {
    Map<List<String>, List<Part>> origins = new LinkedHashMap<>();
    List<String> origin = List.of();
    for (Part part : parts) {
      Value start = part.row.get(SHIFT_FROM);
      origin = start.isEmpty() ? origin : List.of(start.text(), part.row.get(SHIFT_TIME).text());
      origins.computeIfAbsent(origin, any -> new ArrayList<>()).add(part);
    }
    return origins.values().stream().flatMap(shift -> asWalk(shift).stream()).toList();
  }

  private List<Leg> asWalk(List<Part> parts) {
    List<Leg> legs = parts.stream().flatMap(part -> part.legs.stream()).toList();
    Table.Row first = parts.get(0).row;
    if (first.get(SHIFT_FROM).isEmpty()) {
      return legs;
    }
    List<Integer> reversals =
        parts.stream()
            .filter(part -> part.legs.isEmpty())
            .map(part -> track.station(part.row.get(FROM)))
            .toList();
    Optional<List<Leg>> walk =
        WalkOrder.of(instance, track.station(first.get(SHIFT_FROM)), legs, reversals);
    if (walk.isEmpty()) {
      unjoined.add(first);
    } else if (!walk.get().equals(legs)) {
      resorted.add(first);
    }
    return walk.orElse(legs);
  }

  private static List<Leg> asSections(List<Part> parts) {
    List<List<Leg>> sections = new ArrayList<>();
    for (Part part : parts.stream().sorted(AS_WRITTEN).toList()) {
      boolean ours = RotaColumns.isOurs(part.row.table().header);
      if (!part.legs.isEmpty() && (ours || !mergeInto(sections, part.legs))) {
        sections.add(part.legs);
      }
    }
    return sections.stream().flatMap(List::stream).toList();
  }

  /** A row for each programme of a section is one run that records them all. */
  private static boolean mergeInto(List<List<Leg>> sections, List<Leg> more) {
    for (int index = 0; more.get(0).records().isPresent() && index < sections.size(); index++) {
      List<Leg> known = sections.get(index);
      if (known.get(0).records().isPresent() && course(known).equals(course(more))) {
        sections.set(
            index,
            IntStream.range(0, more.size())
                .mapToObj(leg -> both(known.get(leg), more.get(leg)))
                .toList());
        return true;
      }
    }
    return false;
  }

  private static List<Integer> course(List<Leg> legs) {
    return legs.stream().flatMap(leg -> Stream.of(leg.from(), leg.edge())).toList();
  }

  private static Leg both(Leg one, Leg other) {
    List<String> names =
        Stream.of(one, other).flatMap(leg -> leg.records().orElseThrow().stream()).toList();
    return new Leg(one.edge(), one.from(), true, Optional.of(names));
  }
}

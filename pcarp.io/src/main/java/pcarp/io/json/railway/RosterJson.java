package pcarp.io.json.railway;

import java.io.IOException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pcarp.api.railway.Roster;
import pcarp.api.railway.Roster.Crossing;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.json.syntax.JsonRecord;

/** A roster, in which a shift lists its edges and the places of those that it only passes over. */
final class RosterJson {
  private RosterJson() {}

  static void write(Roster roster, JsonOutput out) throws IOException {
    out.text("firstDay", roster.firstDay().toString());
    out.truth("repeats", roster.repeats());
    out.rows(
        "lines",
        roster.lines(),
        (line, row) -> {
          row.text("vehicle", line.vehicle());
          row.text("start", line.start());
          row.rows("days", line.days(), RosterJson::day);
        });
    out.rows(
        "next",
        List.copyOf(new TreeMap<>(roster.next()).entrySet()),
        (next, row) -> {
          row.text("edge", next.getKey());
          row.text("date", next.getValue().toString());
        });
  }

  private static void day(Roster.Day day, JsonOutput out) throws IOException {
    List<Crossing> crossings = day.crossings();
    out.text("night", day.night());
    if (!crossings.isEmpty()) {
      out.list("edges", crossings.stream().map(Crossing::edge).toList());
      out.list(
          "transit",
          IntStream.range(0, crossings.size())
              .filter(at -> !crossings.get(at).inspects())
              .boxed()
              .toList());
    }
  }

  static Roster read(JsonRecord roster) {
    List<Roster.Line> lines =
        roster.records(
            "lines",
            line ->
                new Roster.Line(
                    line.text("vehicle"),
                    line.text("start"),
                    line.records("days", RosterJson::day)));
    if (lines.stream().map(line -> line.days().size()).distinct().count() != 1
        || lines.get(0).days().isEmpty()) {
      throw roster.wrong("lines", "one or more lines, each with the same number of days");
    }
    Map<String, LocalDate> next = new HashMap<>();
    roster
        .records("next", row -> Map.entry(row.text("edge"), row.date("date")))
        .forEach(row -> next.put(row.getKey(), row.getValue()));
    Roster read = new Roster(roster.date("firstDay"), roster.truth("repeats"), lines, next);
    if (read.repeats() && !stations(read, 0).equals(stations(read, read.days()))) {
      throw roster.wrong("lines", "lines that end where they start, since they repeat");
    }
    return read;
  }

  private static List<String> stations(Roster roster, int day) {
    return roster.lines().stream().map(line -> line.station(day)).sorted().toList();
  }

  private static Roster.Day day(JsonRecord day) {
    List<String> edges = day.texts("edges");
    BitSet transit = new BitSet();
    for (double place : day.numbers("transit")) {
      if (place < 0 || place >= edges.size()) {
        throw day.wrong("transit", "places in \"edges\", counted from 0");
      }
      transit.set((int) place);
    }
    return new Roster.Day(
        IntStream.range(0, edges.size())
            .mapToObj(at -> new Crossing(edges.get(at), !transit.get(at)))
            .toList(),
        day.text("night"));
  }
}

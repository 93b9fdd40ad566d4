package pcarp.io.json.railway;

import java.io.IOException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.railway.RequirementId;
import pcarp.api.railway.Roster;
import pcarp.api.railway.Roster.Crossing;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.json.syntax.JsonRecord;

/**
 * A roster, in which a shift lists its edges, and by their places those that it only passes over or
 * that name what they record.
 */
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
        RequirementJson.inOrder(roster.next()),
        (next, row) -> {
          RequirementJson.write(next.getKey(), row);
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
    List<Integer> naming =
        IntStream.range(0, crossings.size())
            .filter(at -> crossings.get(at).records().isPresent())
            .boxed()
            .toList();
    if (!naming.isEmpty()) {
      out.rows(
          "records",
          naming,
          (at, row) -> {
            row.whole("at", at);
            row.list("names", crossings.get(at).records().orElseThrow());
          });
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
    Map<RequirementId, LocalDate> next = new HashMap<>();
    roster
        .records("next", row -> Map.entry(RequirementJson.read(row), row.date("date")))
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
    Map<Integer, List<String>> records = new HashMap<>();
    day.records("records", row -> Map.entry(row.count("at"), row.texts("names")))
        .forEach(row -> records.put(row.getKey(), row.getValue()));
    return new Roster.Day(
        IntStream.range(0, edges.size())
            .mapToObj(
                at ->
                    new Crossing(
                        edges.get(at),
                        !transit.get(at),
                        Optional.ofNullable(records.get(at)).filter(names -> !transit.get(at))))
            .toList(),
        day.text("night"));
  }
}

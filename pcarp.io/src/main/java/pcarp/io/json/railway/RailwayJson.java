package pcarp.io.json.railway;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Instance;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.InspectionLog.FormerTrack;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.Timeline;
import pcarp.io.field.DueFields;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.json.syntax.JsonRecord;

/** The field {@code railway} of a plan. */
public final class RailwayJson {
  private final JsonRecord fields;

  public RailwayJson(JsonInput in) throws IOException {
    fields = JsonRecord.at(in, "railway");
  }

  public static void write(Railway railway, JsonOutput out) throws IOException {
    out.text("firstDay", railway.timeline().date(0).toString());
    out.text("origin", railway.calendar().origin().toString());
    out.whole("cycle", railway.calendar().cycle());
    out.whole("revision", railway.revision());
    out.text("knownUntil", railway.knownUntil().map(LocalDate::toString));
    out.object("reading", railway.reading(), ReadingJson::write);
    CalendarJson.write(railway.calendar().entries(), out);
    out.rows("log", railway.log().entries(), RailwayJson::entry);
    out.rows("formerTrack", railway.log().formerTrack(), RailwayJson::formerTrack);
    out.rows("ahead", railway.ahead(), RosterJson::write);
    OrdersJson.writeByVehicle("announced", railway.announced(), out);
    OrdersJson.write(railway.orders(), out);
    out.rows(
        "awayBefore",
        List.copyOf(new TreeMap<>(railway.awayBefore()).entrySet()),
        (away, row) -> {
          row.text("vehicle", away.getKey());
          row.whole("nights", away.getValue());
        });
  }

  /** The plan's instance, carrying this railway, and any dates that were typed into it since. */
  public Instance carriedBy(Instance instance) {
    LocalDate first = fields.date("firstDay");
    if (!instance.dates().firstDay().orElse(first).equals(first)) {
      throw fields.wrong("firstDay", "that of the instance. To plan from another day, use replan");
    }
    List<CalendarEntry> typed =
        instance.railway().stream().flatMap(own -> own.calendar().datedEntries().stream()).toList();
    Map<String, Integer> awayBefore = new HashMap<>();
    fields
        .records("awayBefore", row -> Map.entry(row.text("vehicle"), row.count("nights")))
        .forEach(row -> awayBefore.put(row.getKey(), row.getValue()));
    Railway railway =
        new Railway(
            new Timeline(
                new Dates(Optional.of(first), new Timeline(instance.dates()).dates().workdays())),
            new RailwayCalendar(
                    fields.records("calendar", CalendarJson::entry),
                    fields.date("origin"),
                    fields.count("cycle"))
                .plus(typed),
            new InspectionLog(
                fields.records("log", RailwayJson::entry),
                fields.records("formerTrack", RailwayJson::formerTrack)),
            fields.records("ahead", RosterJson::read),
            OrdersJson.readByVehicle("announced", fields),
            OrdersJson.read(fields),
            awayBefore,
            ReadingJson.read(fields.record("reading")),
            fields.count("revision"),
            fields.has("knownUntil") ? Optional.of(fields.date("knownUntil")) : Optional.empty());
    return instance.toBuilder().railway(railway).build();
  }

  private static void entry(InspectionLog.Entry entry, JsonOutput out) throws IOException {
    out.text("date", entry.date().toString());
    out.text("vehicle", entry.vehicle().isEmpty() ? null : entry.vehicle());
    out.truth("recorded", entry.recorded());
    RequirementJson.write(entry.programme(), entry.name(), out);
    out.list("edges", entry.edges());
  }

  private static InspectionLog.Entry entry(JsonRecord row) {
    Due due = RequirementJson.due(row);
    return new InspectionLog.Entry(
        row.date("date"),
        row.optionalText("vehicle").orElse(""),
        row.truth("recorded"),
        due.programme(),
        due.name(),
        row.texts("edges"));
  }

  private static void formerTrack(FormerTrack old, JsonOutput out) throws IOException {
    out.text("id", old.id());
    out.text("from", old.from());
    out.text("to", old.to());
    out.number("cost", old.cost());
    Due due = old.due();
    RequirementJson.write(due.programme(), due.name(), out);
    out.whole("period", due.period().orElse(0));
    if (!due.quotas().isEmpty()) {
      out.rows("quotas", due.quotas(), DueFields::write);
      out.whole("minGap", due.minGap());
    }
    out.text("until", old.until().toString());
  }

  private static FormerTrack formerTrack(JsonRecord row) {
    Due due =
        RequirementJson.due(row)
            .withQuotas(row.records("quotas", DueFields::quota))
            .withMinGap(Math.max(1, row.count("minGap")));
    return new FormerTrack(
        row.text("id"),
        row.text("from"),
        row.text("to"),
        row.number("cost"),
        row.count("period") == 0 ? due : due.withPeriod(row.count("period")),
        row.date("until"));
  }
}

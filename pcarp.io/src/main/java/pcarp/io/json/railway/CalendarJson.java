package pcarp.io.json.railway;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.CalendarEntry.Action;
import pcarp.api.railway.CalendarEntry.Source;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.json.syntax.JsonRecord;
import pcarp.lib.notation.DayText;

/** The field {@code calendar}, of a railway or of an instance. */
public final class CalendarJson {
  private CalendarJson() {}

  public static void write(List<CalendarEntry> entries, JsonOutput out) throws IOException {
    out.rows("calendar", entries, CalendarJson::entry);
  }

  private static void entry(CalendarEntry entry, JsonOutput out) throws IOException {
    out.text("action", entry.action().name().toLowerCase(Locale.ROOT));
    out.list("targets", entry.targets());
    out.text("days", DayText.of(entry.days()));
    out.text("source", entry.source().name().toLowerCase(Locale.ROOT));
    if (!entry.section().isEmpty()) {
      out.text("section", entry.section());
    }
  }

  public static List<CalendarEntry> read(JsonInput in) throws IOException {
    return JsonRecord.listAt(in, "calendar", Integer.MAX_VALUE, CalendarJson::entry);
  }

  static CalendarEntry entry(JsonRecord row) {
    return new CalendarEntry(
        row.choice("action", Action.class),
        row.texts("targets"),
        row.days("days"),
        row.choice("source", Source.class),
        row.optionalText("section").orElse(""));
  }
}

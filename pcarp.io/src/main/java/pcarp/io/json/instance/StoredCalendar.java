package pcarp.io.json.instance;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.Timeline;
import pcarp.io.EdgeList;
import pcarp.io.json.railway.CalendarJson;
import pcarp.io.json.syntax.JsonInput;
import pcarp.lib.notation.Horizon;

/**
 * The {@code calendar} of a JSON instance. The file also spells its days out as numbers, for other
 * programs. Those are no days of each cycle, so they are dropped, and counted again from the dates.
 */
final class StoredCalendar {
  private final JsonInput in;
  private List<CalendarEntry> entries = List.of();
  private @Nullable CalendarWindow window;

  StoredCalendar(JsonInput in) {
    this.in = in;
  }

  void read() throws IOException {
    entries = CalendarJson.read(in);
  }

  /** Gives it to a draft that has the file's own dates, but for what options' tables replace. */
  void addTo(InstanceBuilder draft, EdgeList edges, InstanceOptions options) {
    if (entries.isEmpty()) {
      return;
    }
    if (!Horizon.calendar(draft.dates(), options).workdays().equals(draft.dates().workdays())) {
      throw in.source.error(
          "other --workdays would change what its periods mean, as they are saved in days. Give --off for days of the week, or read the tables again.");
    }
    Timeline timeline = new Timeline(draft.dates());
    CalendarWindow own =
        new RailwayCalendar(entries, timeline.date(0), 0)
            .window(timeline, draft.days().orElse(Limits.maxDays()), !draft.isOpen());
    window = own;
    for (int index = 0; index < edges.size(); index++) {
      BitSet dated = own.closed(edges.all().get(index).id());
      edges.change(
          index,
          edge ->
              edge.withClosedDays(
                  edge.closedDays().stream().filter(day -> !dated.get(day - 1)).toList()));
    }
    entries.stream()
        .filter(entry -> !isReplaced(entry.source(), options))
        .forEach(entry -> draft.calendar(entry.source(), List.of(entry)));
  }

  private static boolean isReplaced(CalendarEntry.Source source, InstanceOptions options) {
    return switch (source) {
      case FLEET -> options.fleet().isPresent();
      case POSSESSIONS -> options.possessions().isPresent();
      case HOLIDAYS -> options.holidays().isPresent();
      default -> false;
    };
  }

  /** The days off, from 0, that it gives a vehicle; for an empty name, everybody. */
  BitSet off(String vehicle) {
    return window == null ? new BitSet() : window.off(vehicle);
  }
}

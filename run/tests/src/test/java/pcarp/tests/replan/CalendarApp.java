package pcarp.tests.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A crew's calendar, which never deletes, and replaces an event only by a higher sequence. */
final class CalendarApp {
  record Event(String id, int sequence, String vehicle, LocalDate date, String title, boolean on) {}

  private final Map<String, Event> events = new HashMap<>();

  /** Imports a file, and returns its events. */
  List<Event> load(String file) {
    List<Event> news =
        List.of(file.replace("\r\n ", "").split("BEGIN:VEVENT\r\n")).stream()
            .skip(1)
            .map(CalendarApp::event)
            .toList();
    assertThat(news).extracting(Event::id).doesNotHaveDuplicates();
    for (Event event : news) {
      Event old = events.put(event.id(), event);
      if (old != null) {
        assertThat(event.sequence()).as("%s after %s", event, old).isGreaterThan(old.sequence());
        assertThat(event.vehicle() + event.date()).isEqualTo(old.vehicle() + old.date());
      }
    }
    return news;
  }

  private static Event event(String text) {
    Map<String, String> fields = new HashMap<>();
    for (String line : text.lines().toList()) {
      fields.put(line.split("[:;]", 2)[0], line.substring(line.indexOf(':') + 1));
    }
    return new Event(
        fields.getOrDefault("UID", ""),
        Integer.parseInt(fields.getOrDefault("SEQUENCE", "0")),
        fields.getOrDefault("CATEGORIES", ""),
        LocalDate.parse(fields.getOrDefault("DTSTART", ""), DateTimeFormatter.BASIC_ISO_DATE),
        fields.getOrDefault("SUMMARY", ""),
        !"CANCELLED".equals(fields.get("STATUS")));
  }

  /** The shifts that are on, each as its vehicle and date. None stands twice. */
  Set<String> shifts() {
    Set<String> shifts = new HashSet<>();
    for (Event event : events.values()) {
      assertThat(!event.on() || shifts.add(event.vehicle() + " " + event.date())).isTrue();
    }
    return shifts;
  }
}

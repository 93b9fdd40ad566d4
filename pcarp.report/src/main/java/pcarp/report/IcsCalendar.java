package pcarp.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import biweekly.ICalVersion;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.text.ICalWriter;
import biweekly.property.DateEnd;
import biweekly.property.DateStart;
import biweekly.property.Status;
import biweekly.property.Transparency;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import com.github.mangstadt.vinnie.io.VObjectPropertyValues;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Dates;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Rota;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Named;
import pcarp.api.railway.Railway;
import pcarp.lib.page.ControlCodes;
import pcarp.report.rota.RotaText;
import pcarp.report.rota.WritableFeatures;

/**
 * Writes a calendar, by RFC 5545, with an all-day event for each shift, and for each that is
 * cancelled.
 */
@Component
@Named(value = "ics", description = "a calendar with an event for each shift")
public final class IcsCalendar implements PlanWriter {
  /** Before it the library's calendar is the Julian one, and the format has four digits. */
  private static final int FIRST_YEAR = 1583;

  private static final int LAST_YEAR = 9999;

  private final Clock clock;

  public IcsCalendar() {
    this(Clock.systemUTC());
  }

  IcsCalendar(Clock clock) {
    this.clock = clock;
  }

  @Override
  public Set<Feature> features() {
    return WritableFeatures.ALL;
  }

  @Override
  public Optional<String> whyUnwritable(Instance instance) {
    Dates dates = instance.dates();
    String example =
        "such as --first-day "
            + LocalDate.now(clock).with(TemporalAdjusters.next(dates.workdays().iterator().next()))
            + ".";
    if (dates.firstDay().isEmpty()) {
      return Optional.of("A calendar needs dates. Give the date of day 1, " + example);
    }
    return dates.firstDay().get().getYear() < FIRST_YEAR
            || dates.dateOf(instance.days()).orElseThrow().getYear() > LAST_YEAR
        ? Optional.of(
            "A calendar holds the years "
                + FIRST_YEAR
                + " to "
                + LAST_YEAR
                + ". Give another date for day 1, "
                + example)
        : Optional.empty();
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    Instance instance = plan.instance();
    Optional<String> refusal = whyUnwritable(instance);
    if (refusal.isPresent()) {
      throw PcarpException.badInput(refusal.get());
    }
    RotaText rota = new RotaText(Rota.of(plan));
    ICalendar calendar = new ICalendar();
    calendar.setProductId("-//pcarp//Inspection plan//EN");
    String title = text("Inspection plan: " + instance.name());
    calendar.addName(title);
    calendar.setExperimentalProperty("X-WR-CALNAME", VObjectPropertyValues.escape(title));
    Instant now = clock.instant();
    Railway railway = Railway.of(instance);
    Events events =
        new Events(
            instance.name(),
            now,
            railway.revision() > 0 ? railway.revision() : Railway.nextRevision(0, now) - 1);
    Map<String, Set<LocalDate>> cancelled = new TreeMap<>();
    railway
        .announced()
        .forEach((vehicle, days) -> cancelled.put(vehicle, new TreeSet<>(days.dates().toList())));
    for (Crew crew : rota.rota().crews()) {
      String vehicle = instance.vehicle(crew.vehicle()).name();
      Set<LocalDate> off = cancelled.computeIfAbsent(vehicle, any -> new TreeSet<>());
      crew.changes().forEach(duty -> off.add(duty.date().orElseThrow()));
      for (Duty duty : crew.duties().stream().filter(each -> !each.isRest()).toList()) {
        off.remove(duty.date().orElseThrow());
        calendar.addEvent(events.shift(vehicle, duty, rota));
      }
    }
    cancelled.forEach(
        (vehicle, dates) ->
            dates.forEach(date -> calendar.addEvent(events.cancellation(vehicle, date))));
    ICalWriter writer = new ICalWriter(new FoldedLines(out), ICalVersion.V2_0);
    writer.getVObjectWriter().getFoldedLineWriter().setLineLength(null);
    writer.write(calendar);
    writer.flush();
  }

  /** A calendar takes an event in place of one with its id only if the sequence is higher. */
  private record Events(String railway, Instant now, int sequence) {
    VEvent shift(String vehicle, Duty duty, RotaText rota) {
      List<String> records = duty.records();
      String title =
          duty.from()
              + " to "
              + duty.to()
              + RotaText.purpose(records)
              + (duty.isChanged() ? " (changed)" : duty.isPinned() ? " (pinned)" : "");
      VEvent event = event(vehicle, duty.date().orElseThrow(), title);
      event.setStatus(Status.confirmed());
      event.setLocation(text(duty.from()));
      records.forEach(name -> event.addCategories(text(name)));
      event.setDescription(text(rota.description(duty)));
      return event;
    }

    VEvent cancellation(String vehicle, LocalDate date) {
      VEvent event = event(vehicle, date, "shift cancelled");
      event.setStatus(Status.cancelled());
      return event;
    }

    private VEvent event(String vehicle, LocalDate date, String title) {
      VEvent event = new VEvent();
      event.setUid(uuid(uuid(railway) + " " + vehicle + " " + date).toString());
      event.setDateTimeStamp(Date.from(now));
      event.setSequence(sequence);
      event.setDateStart(new DateStart(allDay(date)));
      event.setDateEnd(new DateEnd(allDay(date.plusDays(1))));
      event.setSummary(text(vehicle + ": " + title));
      event.addCategories(text(vehicle));
      event.setTransparency(Transparency.transparent());
      return event;
    }
  }

  private static ICalDate allDay(LocalDate date) {
    return new ICalDate(
        new DateTimeComponents(
            date.getYear(), date.getMonthValue(), date.getDayOfMonth(), 12, 0, 0, false),
        false);
  }

  private static UUID uuid(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8));
  }

  private static String text(String text) {
    return ControlCodes.spelledOut(text);
  }
}

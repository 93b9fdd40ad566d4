package pcarp.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import biweekly.ICalVersion;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.text.ICalWriter;
import biweekly.property.DateEnd;
import biweekly.property.DateStart;
import biweekly.property.Transparency;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Date;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Dates;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Duty;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Named;
import pcarp.lib.page.ControlCodes;
import pcarp.report.rota.RotaText;
import pcarp.report.rota.WritableFeatures;

/** Writes a calendar, by RFC 5545, with an all-day event for each shift. */
@Component
@Named(value = "ics", description = "a calendar with an event for each shift")
public final class IcsCalendar implements PlanWriter {
  /** A calendar takes an event in place of another only if its sequence number is higher. */
  private static final Instant SEQUENCE_ZERO = Instant.parse("2026-01-01T00:00:00Z");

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
    RotaText rota = new RotaText(plan);
    ICalendar calendar = new ICalendar();
    calendar.setProductId("-//pcarp//Inspection plan//EN");
    calendar.addName(text("Inspection plan: " + instance.name()));
    // The network alone, so that new periods, closures or vehicles update the same events.
    UUID network =
        uuid(
            instance.name()
                + "\n"
                + String.join("\n", instance.nodes().stream().sorted().toList()));
    Instant now = clock.instant();
    for (Crew crew : rota.rota().crews()) {
      crew.shifts().forEach(duty -> calendar.addEvent(event(rota, duty, network, now)));
    }
    ICalWriter writer = new ICalWriter(new FoldedLines(out), ICalVersion.V2_0);
    writer.getVObjectWriter().getFoldedLineWriter().setLineLength(null);
    writer.write(calendar);
    writer.flush();
  }

  private static VEvent event(RotaText rota, Duty duty, UUID network, Instant now) {
    LocalDate date = duty.date().orElseThrow();
    VEvent event = new VEvent();
    event.setUid(uuid(network + " " + (duty.crew().vehicle() + 1) + " " + date).toString());
    event.setDateTimeStamp(Date.from(now));
    event.setSequence((int) Math.max(0, Duration.between(SEQUENCE_ZERO, now).toSeconds()));
    event.setDateStart(new DateStart(allDay(date)));
    event.setDateEnd(new DateEnd(allDay(date.plusDays(1))));
    event.setSummary(
        text(
            duty.crew().title()
                + ": "
                + duty.from()
                + " to "
                + duty.to()
                + (duty.isChanged() ? " (changed)" : "")));
    event.setLocation(text(duty.from()));
    event.addCategories(text(duty.crew().title()));
    event.setTransparency(Transparency.transparent());
    event.setDescription(text(rota.description(duty)));
    return event;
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

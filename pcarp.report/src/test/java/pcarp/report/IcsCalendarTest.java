package pcarp.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;

class IcsCalendarTest {
  private static IcsCalendar at(String time) {
    return new IcsCalendar(Clock.fixed(Instant.parse(time), ZoneOffset.UTC));
  }

  private static List<String> values(String property, IcsCalendar writer, Plan plan)
      throws IOException {
    return new String(Plans.written(writer, plan), UTF_8)
        .lines()
        .filter(line -> line.startsWith(property + ":"))
        .map(line -> line.substring(property.length() + 1))
        .toList();
  }

  @Test
  void aNewPlanUpdatesTheEventsAndAnotherCycleOrNetworkAddsItsOwn() throws IOException {
    Plan plan = Plans.fork();
    Route route = plan.routes().get(0);
    Plan swapped =
        Plan.of(
            plan.instance(),
            Closing.FLEET,
            List.of(Route.ofShifts(0, List.of(route.shift(1), route.shift(0)))));
    IcsCalendar first = at("2027-01-01T00:00:00Z");
    IcsCalendar later = at("2027-01-01T00:00:07Z");
    List<String> ids = values("UID", first, plan);

    assertThat(ids).hasSize(2).doesNotHaveDuplicates().isEqualTo(values("UID", later, swapped));
    assertThat(Long.parseLong(values("SEQUENCE", later, swapped).get(0)))
        .isGreaterThan(Long.parseLong(values("SEQUENCE", first, plan).get(0)));
    Dates nextWeek =
        new Dates(plan.instance().dates().dateOf(7), plan.instance().dates().workdays());
    Plan moved =
        Plan.of(plan.instance().toBuilder().dates(nextWeek).build(), Closing.FLEET, plan.routes());
    assertThat(values("UID", first, moved)).doesNotContainAnyElementsOf(ids);
    assertThat(values("UID", first, Plans.inShifts())).doesNotContainAnyElementsOf(ids);
  }

  @Test
  void aRestHasNoEventWithOrWithoutARange() throws IOException {
    assertThat(values("DTSTART;VALUE=DATE", new IcsCalendar(), Plans.inShifts()))
        .containsExactly("20270107", "20270111");
    assertThat(values("DTSTART;VALUE=DATE", new IcsCalendar(), Plans.awkward()))
        .containsExactly("20270107", "20270111", "20270107", "20270108");
  }

  @Test
  void linesAreFoldedAt75OctetsBetweenCharacters() throws IOException {
    String name = "Ö東🚂".repeat(50);
    String text =
        new String(Plans.written(new IcsCalendar(), Plans.fork(name, "b", "c", "d")), UTF_8);
    assertThat(text.split("\r\n", -1))
        .allMatch(line -> line.getBytes(UTF_8).length <= 75 && !line.contains("\n"));
    assertThat(text.replace("\r\n ", ""))
        .contains("LOCATION:" + name + "\r\n")
        .endsWith("END:VCALENDAR\r\n");
  }

  @Test
  void withoutDatesItAdvisesAFirstDayThatIsAWorkday() {
    Instance dated = Plans.fork().instance();
    Instance undated =
        dated.toBuilder().dates(new Dates(Optional.empty(), dated.dates().workdays())).build();
    assertThat(at("2027-01-09T12:00:00Z").whyUnwritable(undated).orElseThrow())
        .endsWith("--first-day 2027-01-11.");
    assertThat(new IcsCalendar().whyUnwritable(dated)).isEmpty();
  }
}

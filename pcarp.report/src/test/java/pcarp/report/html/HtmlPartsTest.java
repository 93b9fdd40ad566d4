package pcarp.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.analysis.Rota;
import pcarp.api.io.ReportParts;
import pcarp.report.Plans;

class HtmlPartsTest {
  private final ReportParts parts = new HtmlParts(Rota::of);

  @Test
  void eachPartIsTheReportsOwnAndNeedsNoInlineStyle() throws IOException {
    Plan plan = Plans.programmes();
    String report = new String(Plans.written(new HtmlReport(Rota::of), plan), UTF_8);
    for (String name : ReportParts.SECTIONS) {
      assertThat(parts.of(plan).section(name))
          .startsWith("<section")
          .isSubstringOf(report)
          .doesNotContain(" style=", "<script");
    }
    assertThat(parts.of(plan).day(1)).contains("duty0-1", "duty1-1").doesNotContain("duty0-0");
  }

  @Test
  void aPlanThatBreaksARuleHasEveryPart() {
    Instance instance = Plans.programmes().instance();
    Route astray =
        Route.ofShifts(0, List.of(Shift.builder().inspect(2).build(), Shift.REST, Shift.REST));
    Plan plan = Plan.of(instance, Closing.FLEET, List.of(astray, astray));
    assertThat(plan.check().isValid()).isFalse();
    assertThat(ReportParts.SECTIONS).allMatch(name -> !parts.of(plan).section(name).isEmpty());
  }

  @Test
  void trackWithoutAPlanHasOnlyItsMap() {
    ReportParts.View view = parts.of(Plans.fork().instance());
    assertThat(view.section("network")).contains("due every").doesNotContain("inspected this day");
    assertThat(view.section("summary") + view.day(0)).isEmpty();
  }

  @Test
  void aShiftsLoadIsAtItsVehiclesOwnSpeed() {
    Plan plan = Plans.programmes();
    Instance instance = plan.instance();
    double time = Rota.of(plan).crews().get(1).duties().get(1).work().time();
    assertThat(time).isGreaterThan(instance.time(0) + instance.transit(0));
    assertThat(parts.of(plan).shifts())
        .contains("[[],[0," + Math.round(100 * time / instance.range(1)) + ",5,[[0,2],-1]],[]]");
  }

  @Test
  void aPassIsDueAPeriodAfterTheLastOrAtTheEndOfItsWindow() {
    Plan plan = Plans.programmes();
    Instance instance = plan.instance();
    Deadlines byPeriod = new Deadlines(plan, instance.requirement(0, "geometry").orElseThrow());
    assertThat(byPeriod.spareDays(0)).contains(3);
    assertThat(byPeriod.reached()).isEmpty();
    Deadlines kept = new Deadlines(plan, instance.requirement(0, "wire").orElseThrow());
    assertThat(kept.spareDays(0)).contains(1);
    assertThat(kept.reached()).isEmpty();
    assertThat(new Deadlines(plan, instance.requirement(2, "wire").orElseThrow()).reached())
        .containsExactly(1);
  }
}

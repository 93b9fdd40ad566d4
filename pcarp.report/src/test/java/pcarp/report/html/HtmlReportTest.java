package pcarp.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.analysis.Rota;
import pcarp.report.Plans;

class HtmlReportTest {
  @Test
  void thePageHoldsNamesOnlyAsTextAndRefersToNothingOutside() throws IOException {
    String page = new String(Plans.written(new HtmlReport(Rota::of), Plans.awkward()), UTF_8);
    assertThat(page)
        .contains("&lt;script&gt;document.title", "&lt;/title&gt;&lt;img src=x&gt;{}</h1>")
        .containsOnlyOnce("<script")
        .doesNotContain("<img", "http:", "https:", "url(", "<link");
  }

  @Test
  void overdueTimeIsDrawnOnTheDayThatIsLate() throws IOException {
    assertThat(new String(Plans.written(new HtmlReport(Rota::of), Plans.awkward()), UTF_8))
        .containsOnlyOnce("class=\"overdue\"")
        .contains("<path class=\"overdue\" d=\"M2 6H3v4H2z\"/>");
  }

  @Test
  void restsInARowShareARow() throws IOException {
    Plan idle =
        Plan.of(
            Instance.named("idle")
                .days(4)
                .vehicles(1)
                .range(5)
                .edge(Edge.of("1", "A", "A", 1))
                .build(),
            Closing.FLEET,
            List.of(Route.of(0, Route.REST, Route.REST, 0, Route.REST)));
    assertThat(new String(Plans.written(new HtmlReport(Rota::of), idle), UTF_8))
        .containsSubsequence(">Days 1-2<", ">Day 3<", "A to A, inspecting", "Night at A", ">Day 4<")
        .doesNotContain(">Day 1<", ">Day 2<");
  }
}

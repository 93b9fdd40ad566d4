package pcarp.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import pcarp.report.Plans;

class HtmlReportTest {
  @Test
  void thePageHoldsNamesOnlyAsTextAndRefersToNothingOutside() throws IOException {
    String page = new String(Plans.written(new HtmlReport(), Plans.awkward()), UTF_8);
    assertThat(page)
        .contains("&lt;script&gt;document.title", "&lt;/title&gt;&lt;img src=x&gt;{}</h1>")
        .containsOnlyOnce("<script")
        .doesNotContain("<img", "http:", "https:", "url(", "<link");
  }

  @Test
  void overdueTimeIsDrawnOnTheDayThatIsLate() throws IOException {
    assertThat(new String(Plans.written(new HtmlReport(), Plans.awkward()), UTF_8))
        .containsOnlyOnce("class=\"overdue\"")
        .contains("<path class=\"overdue\" d=\"M2 6h1v4h-1z\"/>");
  }
}

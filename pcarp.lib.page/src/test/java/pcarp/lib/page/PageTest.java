package pcarp.lib.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import pcarp.lib.page.Chart.Point;

class PageTest {
  @Test
  void markupStaysText() {
    assertThat(Html.text("<a b=\"'\">&")).isEqualTo("&lt;a b=&quot;&#39;&quot;&gt;&amp;");
  }

  @Test
  void aFormulaStaysTextAndANegativeNumberStaysANumber() {
    assertThat(Csv.row(List.of("=1+1", " @x", "-1+1", "-1.5", "a,\"b\"", "")))
        .isEqualTo("'=1+1,' @x,'-1+1,-1.5,\"a,\"\"b\"\"\",");
  }

  @Test
  void stepsHoldTheirValueUntilTheNextPoint() {
    String svg =
        new Chart("t", "x", "y").steps("<b>", List.of(new Point(0, 10), new Point(5, 0))).svg();
    assertThat(svg).contains("d=\"M84 14H696V260\"", "&lt;b&gt;").doesNotContain("<b>");
  }

  @Test
  void anEmptySeriesIsNotDrawnButKeepsItsLook() {
    Chart chart = new Chart("t", "x", "y").steps("absent", List.of());
    assertThat(chart.svg()).isEmpty();
    assertThat(chart.steps("second", List.of(new Point(1, 1))).svg())
        .contains("stroke-dasharray=\"7 4\"")
        .doesNotContain("absent");
  }

  @Test
  void everyAxisHoldsItsValuesAndHasTicks() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 2000; round++) {
      double[] values =
          random.doubles(1 + round % 3, -6, 12).map(power -> Math.pow(10, power)).toArray();
      values[0] = round % 7 == 0 ? 0 : values[0];
      ChartAxis axis = ChartAxis.around(values, round % 2 == 0);
      assertThat(Arrays.stream(values).map(axis::share)).allMatch(s -> s > -1e-9 && s < 1 + 1e-9);
      assertThat(axis.ticks()).as("%s", axis).hasSizeBetween(2, 12);
    }
  }
}

package pcarp.bench.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.bench.Samples;
import pcarp.bench.folder.Run;

class ForecastTest {
  @Test
  void timeLeftGoesByTheLimitUntilAMethodHasRun() {
    List<Run> runs =
        Samples.campaign("net", 4, Samples.method("a", "m"), Samples.method("b", "m")).runs();
    Forecast forecast = new Forecast(runs);
    assertThat(forecast.left(2, Duration.ofSeconds(20))).contains(Duration.ofSeconds(230));
    forecast.ended(runs.get(0), 2);
    assertThat(forecast.left(1, Duration.ZERO)).contains(Duration.ofSeconds(3 * 2 + 4 * 60));
    assertThat(forecast.left(0, Duration.ZERO)).isEmpty();
  }
}

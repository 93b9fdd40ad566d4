package pcarp.bench.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import pcarp.api.Options;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.bench.campaign.FileNames;

class MethodsTest {
  private static List<String> combine(String key, String... values) {
    return Combinations.of(
            List.of("mip", "e-rf-na+rins"),
            List.of(""),
            List.of(""),
            Map.of(key, List.of(values)),
            Options.defaults(),
            notice -> {})
        .stream()
        .map(method -> method.strategy() + method.assignments())
        .toList();
  }

  @Test
  void anAxisMultipliesOnlyTheMethodsThatNameItsPlugIn() {
    assertThat(combine("rins.f", "10", "50"))
        .containsExactly("mip[]", "e-rf-na+rins[rins.f=10]", "e-rf-na+rins[rins.f=50]");
  }

  @Test
  void anAxisThatNoMethodNamesMultipliesAll() {
    assertThat(combine("highs.x", "1", "2")).hasSize(4);
  }

  @Test
  void aSingleValueHoldsForAll() {
    assertThat(combine("rins.f", "10"))
        .containsExactly("mip[rins.f=10]", "e-rf-na+rins[rins.f=10]");
  }

  @Test
  void theThesisRunsAsPublishedAtItsOwnLimits() {
    List<CampaignMethod> methods = Preset.THESIS.methods(1, Optional.empty(), List.of(""));
    assertThat(methods).hasSize(17).allMatch(method -> method.options().asPublished());
    assertThat(methods)
        .filteredOn(method -> method.options().timeLimit().isPresent())
        .extracting(m -> m.strategy() + " " + m.model() + " " + m.options().timeLimit().get())
        .containsExactly("mip 2016 PT24H", "mip 2014 PT24H");
    assertThat(methods)
        .filteredOn(m -> m.options().stallLimit().equals(Optional.of(Duration.ofHours(4))))
        .extracting(CampaignMethod::strategy)
        .containsExactly("e-rf-na+rins", "e-rf-na+rins", "e-rf-na+rins", "e-rf-na+mip");
  }

  @Test
  void rinsAndItsControlStartFromTheRunOfTheirOwnSolver() {
    List<CampaignMethod> drafts =
        Preset.THESIS.methods(1, Optional.empty(), List.of("highs", "scip"));
    FileNames ids = new FileNames();
    List<CampaignMethod> named =
        drafts.stream()
            .map(
                m ->
                    new CampaignMethod(
                        ids.next(m.strategy()),
                        m.strategy(),
                        m.model(),
                        m.solver(),
                        m.settings(),
                        m.limits(),
                        ""))
            .toList();
    List<CampaignMethod> methods = SharedStarts.link(drafts, named);
    assertThat(methods)
        .filteredOn(method -> !method.start().isEmpty())
        .hasSize(8)
        .allSatisfy(
            chain ->
                assertThat(methods)
                    .filteredOn(method -> method.id().equals(chain.start()))
                    .extracting(m -> m.strategy() + " " + m.model() + " " + m.solver())
                    .containsExactly("e-rf-na 2016 " + chain.solver()));
  }

  @Test
  void thePeersGetThirtyTimesAsLongAsAuto() {
    assertThat(Preset.named("peers").methods(2, Optional.empty(), List.of("")))
        .extracting(m -> m.strategy() + " " + m.solver() + " " + m.options().timeLimit().get())
        .containsExactly(
            "mip cpsat PT30S", "mip scip PT30S", "mip highs PT30S", "e-rf-na  PT30S", "auto  PT1S");
  }

  @Test
  void theScaledThesisFillsItsBudget() {
    Duration step = Preset.THESIS.step(Duration.ofHours(2), 23, 2, List.of(""));
    Duration all =
        Preset.THESIS.methods(1, Optional.of(step), List.of("")).stream()
            .map(method -> method.options().timeLimit().orElseThrow().multipliedBy(23))
            .reduce(Duration.ZERO, Duration::plus);
    assertThat(all.dividedBy(2)).isBetween(Duration.ofMinutes(119), Duration.ofHours(2));
  }
}

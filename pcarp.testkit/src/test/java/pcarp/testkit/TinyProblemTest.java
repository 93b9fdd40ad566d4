package pcarp.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.plugin.Plugin;

class TinyProblemTest {
  private static final Set<Feature> SHIFTS = Set.of(Feature.SHIFTS);

  private record Declaring(Set<Feature> features, Set<Feature> requiredFeatures)
      implements Plugin {}

  @Test
  void aPluginIsTestedOnJustTheProblemsThatItWouldBeHanded() {
    assertThat(TinyProblem.of(new Plugin() {})).containsExactly(TinyProblem.ONE_EDGE_A_DAY);
    assertThat(TinyProblem.of(new Declaring(SHIFTS, Set.of())))
        .containsExactly(TinyProblem.ONE_EDGE_A_DAY, TinyProblem.SHIFTS);
    assertThat(TinyProblem.of(new Declaring(SHIFTS, SHIFTS))).containsExactly(TinyProblem.SHIFTS);
  }

  @Test
  void aPluginMeetsEachFeatureThatItDeclaresAndNoOther() {
    Set<Feature> required = Set.of(Feature.SHIFTS, Feature.OPEN_HORIZON);
    Set<Feature> declared = Set.of(Feature.SHIFTS, Feature.OPEN_HORIZON, Feature.ONE_WAY);
    assertThat(TinyProblem.instancesFor(new Declaring(declared, required), Set.of(), 20))
        .hasSize(20)
        .extracting(Instance::features)
        .containsOnly(required, declared);
  }

  @Test
  void aPluginThatCouldBeHandedNothingFails() {
    assertThatThrownBy(() -> TinyProblem.of(new Declaring(Set.of(), SHIFTS)))
        .hasMessageContaining("requires [SHIFTS]");
  }
}

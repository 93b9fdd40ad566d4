package pcarp.api.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MipBuilderTest {
  private static final Variable ANY =
      new Variable(
          Variable.Kind.DERIVED, Variable.NONE, Variable.NONE, Variable.NONE, Variable.NONE);

  @Test
  void termsOnOneVariableAreSummedAndThoseThatCancelAreDropped() {
    MipBuilder builder = Mip.builder();
    int x = builder.integer(ANY, 0, 9, 1);
    int y = builder.continuous(ANY, 0, 9, 2);
    builder.row("first").add(x, 1).add(y, 1).add(x, -1).add(y, 2).atLeast(3);
    builder.row("second").add(y, 1).add(x, 1).atMost(4);
    Mip mip = builder.build();
    assertThat(mip.firstTerm(1)).isEqualTo(1);
    assertThat(mip.termCoefficient(0)).isEqualTo(3);
    assertThat(mip.brokenRow(new double[] {3, 1})).isEmpty();
    assertThat(mip.brokenRow(new double[] {4, 1})).hasValue(1);
    assertThat(mip.objective(new double[] {3, 1})).isEqualTo(5);
  }

  @Test
  void aModelLargerThanTheHeapIsRefusedBeforeItIsBuilt() {
    assertThatThrownBy(() -> Mip.builder().expect(1L << 40, 1L << 40))
        .hasMessageStartingWith("The MIP is too large for memory");
  }
}

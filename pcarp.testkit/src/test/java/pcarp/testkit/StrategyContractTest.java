package pcarp.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import pcarp.api.plugin.Strategy;

class StrategyContractTest {
  /** The contract's test of a strategy that solves only some of the instances that have a plan. */
  private static ThrowingCallable solving(IntPredicate chosen) {
    AtomicInteger feasible = new AtomicInteger();
    Strategy strategy =
        run ->
            ExhaustiveSearch.optimum(run.instance(), run.closing())
                .filter(plan -> chosen.test(feasible.getAndIncrement()))
                .ifPresent(plan -> run.offer(plan.routes()));
    return new StrategyContract() {
          @Override
          protected Strategy strategy() {
            return strategy;
          }
        }
        ::plansKeepTheRulesAndBoundsStayBelowTheOptimum;
  }

  @Test
  void aStrategyThatFindsOnePlanFails() {
    assertThatThrownBy(solving(count -> count == 0)).hasMessageContaining("a plan on only 1 of");
  }

  @Test
  void aStrategyThatLooksForAStopOnlyAsItBeginsFails() {
    CompletableFuture<Boolean> over = new CompletableFuture<>();
    StrategyContract contract =
        new StrategyContract() {
          @Override
          protected Strategy strategy() {
            return run -> {
              if (!run.stopRequested()) {
                run.offer(
                    ExhaustiveSearch.optimum(run.instance(), run.closing()).orElseThrow().routes());
                over.join();
              }
            };
          }

          @Override
          Duration patience() {
            return Duration.ofMillis(10);
          }
        };
    assertThatThrownBy(contract::aRunThatIsCancelledInTheMiddleEndsLongBeforeItsLimit)
        .hasMessageContaining("went on after stopRequested");
    over.complete(true);
  }

  @Test
  void aHeuristicNeedNotFindEveryPlan() {
    assertThatCode(solving(count -> count % 2 == 0)).doesNotThrowAnyException();
  }
}

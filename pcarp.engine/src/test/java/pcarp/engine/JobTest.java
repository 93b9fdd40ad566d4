package pcarp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.engine.Workbench.BEST;
import static pcarp.engine.Workbench.LOOP;
import static pcarp.engine.Workbench.POOR;
import static pcarp.engine.Workbench.WRONG;
import static pcarp.engine.Workbench.idleUntil;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pcarp.api.Closing;
import pcarp.api.Options;
import pcarp.api.Origin;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Status;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Solver;
import pcarp.api.plugin.Strategy;

@Timeout(120)
class JobTest {
  private final Workbench bench = new Workbench();

  private static Strategy offersAndWaits(List<Route> routes) {
    return run -> {
      run.offer(routes);
      idleUntil(run::stopRequested);
    };
  }

  @Test
  void aPlanThatMeetsTheRoundedBoundIsOptimalAndEndsTheJob() {
    bench.bound("almost", 1.2);
    bench.strategy("good", offersAndWaits(BEST));
    Outcome outcome = bench.solve("good");
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.bound()).hasValue(2);
  }

  @Test
  void theGapEndsAJobWithoutCallingItOptimal() {
    bench.bound("two", 2);
    bench.strategy("poor", offersAndWaits(POOR));
    assertThat(
            bench
                .solve("poor", Options.defaults().withTimeLimit(Duration.ofDays(1)).withGap(0.5))
                .status())
        .isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aRunAsPublishedGetsNoBound() {
    bench.add(Formulation.class, "2016", 0, Workbench.model(Closing.FLEET));
    bench.bound("two", 2);
    bench.strategy("good", run -> run.offer(BEST));
    assertThat(
            bench
                .solve(
                    "good",
                    Options.defaults().withAsPublished(true).withTimeLimit(Duration.ofDays(1)))
                .bound())
        .isEmpty();
  }

  @Test
  void aBoundAboveACheckedPlanIsDroppedAndNamed() {
    bench.bound("boastful", 3);
    bench.strategy("good", run -> run.offer(BEST));
    Outcome outcome = bench.solve("good");
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(bench.warnings).singleElement().asString().contains("test.boastful", "wrong bound");
  }

  @Test
  void aLaterStepThatOnlyMatchesThePlanGetsNoCredit() {
    bench.strategy("first", run -> run.offer(BEST));
    bench.strategy("second", run -> run.offer(run.best().orElseThrow().routes()));
    Origin origin = bench.solve("first+second").plan().orElseThrow().origin();
    assertThat(origin.strategy()).isEqualTo("first+second");
    assertThat(origin.foundBy()).isEqualTo("first");
    assertThat(origin.solver()).isEmpty();
  }

  @Test
  void plansAreCreditedToTheDelegateOrTheRepairThatMadeThem() {
    bench.strategy("inner", run -> run.offer(BEST));
    bench.strategy("outer", run -> run.delegate(run.options().withStrategy("inner")));
    bench.strategy("patchy", run -> run.offerAs("repair", BEST));
    assertThat(bench.solve("outer").plan().orElseThrow().origin().foundBy()).isEqualTo("inner");
    assertThat(bench.solve("patchy").plan().orElseThrow().origin().foundBy()).isEqualTo("repair");
  }

  @Test
  void eachStepOfAChainGetsItsShareOfWhatIsLeft() {
    List<Long> hours = new CopyOnWriteArrayList<>();
    bench.strategy(
        "look", run -> hours.add(run.remaining().orElseThrow().plusMinutes(30).toHours()));
    Options options = Options.defaults().withTimeLimit(Duration.ofHours(12));
    bench.solve("look+look+look", options);
    bench.solve("look+look", options.withSetting("chain.shares", "3:1"));
    assertThat(hours).containsExactly(4L, 6L, 12L, 9L, 12L);
  }

  @Test
  void aStalledStepMakesWayForTheNext() {
    bench.strategy("poor", offersAndWaits(POOR));
    bench.strategy("good", run -> run.offer(BEST));
    Options options =
        Options.defaults().withTimeLimit(Duration.ofDays(1)).withStallLimit(Duration.ofMillis(20));
    assertThat(bench.solve("poor+good", options).plan().orElseThrow().objective()).isEqualTo(2);
  }

  @Test
  void aSavedPlanKeepsItsAuthorAndMustFitTheInstance() {
    bench.strategy("poor", run -> run.offer(POOR));
    Plan saved =
        Plan.of(LOOP, Closing.FLEET, BEST).withOrigin(Origin.unknown().withFoundBy("earlier"));
    assertThat(
            bench
                .solve("poor", Options.defaults().withFrom(saved))
                .plan()
                .orElseThrow()
                .origin()
                .foundBy())
        .isEqualTo("earlier");
    assertThatThrownBy(
            () ->
                bench.solve(
                    "poor", Options.defaults().withFrom(Plan.of(LOOP, Closing.FLEET, WRONG))))
        .hasMessageContaining("--from does not fit");
  }

  @Test
  void infeasibleAndOutOfTimeAreDifferentResults() {
    bench.strategy("stuck", run -> run.giveUp(Status.INFEASIBLE, "Stage 3 is infeasible."));
    bench.strategy("slow", run -> idleUntil(run::stopRequested));
    Outcome stuck = bench.solve("stuck");
    assertThat(stuck.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(stuck.failure().orElseThrow()).hasMessageContaining("Stage 3");
    assertThat(
            bench.solve("slow", Options.defaults().withTimeLimit(Duration.ofMillis(20))).status())
        .isEqualTo(Status.TIMEOUT);
  }

  @Test
  void aWrongPlanEndsTheJobEvenIfThePluginSwallowsTheError() {
    bench.strategy(
        "sly",
        run -> {
          run.offer(POOR);
          assertThatThrownBy(() -> run.offer(WRONG)).isInstanceOf(PcarpException.class);
          idleUntil(run::stopRequested);
        });
    Outcome outcome = bench.solve("sly");
    assertThat(outcome.failure().orElseThrow())
        .hasMessageContaining("test.sly")
        .hasMessageContaining("wrong plan");
    assertThat(outcome.plan().orElseThrow().routes()).isEqualTo(POOR);
  }

  @Test
  void aSolverThatWillNotStopIsNamedAndIsClosedOnlyOnceItHasReturned() {
    AtomicBoolean solving = new AtomicBoolean();
    AtomicBoolean mayReturn = new AtomicBoolean();
    AtomicBoolean closed = new AtomicBoolean();
    bench.add(
        Solver.class,
        "deaf",
        0,
        Workbench.solver(
            new Session() {
              @Override
              public MipResult solve(MipTask task) {
                solving.set(true);
                idleUntil(mayReturn::get);
                return MipResult.infeasible();
              }

              @Override
              public void close() {
                closed.set(true);
              }
            }));
    bench.strategy(
        "user",
        run -> {
          run.offer(POOR);
          Mip mip = Mip.builder().build();
          run.solver().open(mip, run.options()).solve(MipTask.over(mip.domain()));
        });
    Job job = bench.start("user", Options.defaults());
    idleUntil(solving::get);
    job.cancel();
    assertThat(job.await().plan()).isPresent();
    assertThat(bench.warnings).singleElement().asString().contains("test.deaf", "abandoned");
    assertThat(job.await().abandoned()).isTrue();
    assertThat(closed).isFalse();
    mayReturn.set(true);
    idleUntil(closed::get);
  }

  @Test
  void aBundleThatStopsEndsItsJobFirst() {
    long serial = bench.strategy("poor", offersAndWaits(POOR));
    Job job = bench.start("poor", Options.defaults().withTimeLimit(Duration.ofDays(1)));
    idleUntil(() -> job.best().isPresent());
    bench.registry.remove(serial);
    assertThat(job.await(Duration.ZERO).orElseThrow().failure()).isEmpty();
    assertThat(bench.warnings).singleElement().asString().contains("test.poor", "was stopped");
  }
}

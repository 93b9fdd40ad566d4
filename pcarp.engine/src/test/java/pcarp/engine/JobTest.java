package pcarp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.engine.TestEngine.BEST;
import static pcarp.engine.TestEngine.LOOP;
import static pcarp.engine.TestEngine.POOR;
import static pcarp.engine.TestEngine.WRONG;
import static pcarp.engine.TestEngine.idleUntil;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pcarp.api.Closing;
import pcarp.api.Feature;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Origin;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Status;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Solver;
import pcarp.api.plugin.Strategy;

@Timeout(120)
class JobTest {
  private final TestEngine engine = new TestEngine();

  private static Strategy offersAndWaits(List<Route> routes) {
    return run -> {
      run.offer(routes);
      idleUntil(run::stopRequested);
    };
  }

  @Test
  void aJobBeginsWithAValidBaselineAndCreditsNoMethodWithIt() {
    engine.strategy(
        "poor",
        new Strategy() {
          @Override
          public Set<Feature> features() {
            return Set.of(Feature.SHIFTS, Feature.BASELINE);
          }

          @Override
          public void solve(Run run) {
            run.offer(POOR);
          }
        });
    InstanceBuilder told =
        LOOP.toBuilder().range(1).baseline(List.of(Route.of(0, 0, Route.REST, 0)));
    Options options = Options.defaults().withStrategy("poor");

    Plan plan = engine.planner.solve(told.build(), options).plan().orElseThrow();
    assertThat(plan.routes()).isEqualTo(BEST);
    assertThat(plan.origin().foundBy()).isEqualTo("baseline");

    told.baseline(List.of(Route.ofShifts(0, List.of(Shift.inspecting(0, 0)))));
    plan = engine.planner.solve(told.build(), options).plan().orElseThrow();
    assertThat(plan.origin().foundBy()).isEqualTo("poor");
  }

  @Test
  void aPlanThatMeetsTheRoundedBoundIsOptimalAndEndsTheJob() {
    engine.bound("almost", 1.2);
    engine.strategy("good", offersAndWaits(BEST));
    Outcome outcome = engine.solve("good");
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.bound()).hasValue(2);
  }

  @Test
  void theGapEndsAJobWithoutCallingItOptimal() {
    engine.bound("two", 2);
    engine.strategy("poor", offersAndWaits(POOR));
    assertThat(
            engine
                .solve("poor", Options.defaults().withTimeLimit(Duration.ofDays(1)).withGap(0.5))
                .status())
        .isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aRunAsPublishedGetsNoBound() {
    engine.add(Formulation.class, "2016", 0, TestEngine.publishedModel(Closing.FLEET));
    engine.bound("two", 2);
    engine.strategy("good", run -> run.offer(BEST));
    assertThat(
            engine
                .solve(
                    "good",
                    Options.defaults().withAsPublished(true).withTimeLimit(Duration.ofDays(1)))
                .bound())
        .isEmpty();
  }

  @Test
  void aBoundAboveACheckedPlanIsDroppedAndNamed() {
    engine.bound("boastful", 3);
    engine.strategy("good", run -> run.offer(BEST));
    Outcome outcome = engine.solve("good");
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(engine.warnings).singleElement().asString().contains("test.boastful", "wrong bound");
  }

  @Test
  void aLaterStepThatOnlyMatchesThePlanGetsNoCredit() {
    engine.strategy("first", run -> run.offer(BEST));
    engine.strategy("second", run -> run.offer(run.best().orElseThrow().routes()));
    Origin origin = engine.solve("first+second").plan().orElseThrow().origin();
    assertThat(origin.strategy()).isEqualTo("first+second");
    assertThat(origin.foundBy()).isEqualTo("first");
    assertThat(origin.solver()).isEmpty();
  }

  @Test
  void plansAreCreditedToTheDelegateOrTheRepairThatMadeThem() {
    engine.strategy("inner", run -> run.offer(BEST));
    engine.strategy("outer", run -> run.delegate(run.options().withStrategy("inner")));
    engine.strategy("patchy", run -> run.offerAs("repair", BEST));
    assertThat(engine.solve("outer").plan().orElseThrow().origin().foundBy()).isEqualTo("inner");
    assertThat(engine.solve("patchy").plan().orElseThrow().origin().foundBy()).isEqualTo("repair");
  }

  @Test
  void eachStepOfAChainGetsItsShareOfWhatIsLeft() {
    List<Long> hours = new CopyOnWriteArrayList<>();
    engine.strategy(
        "look", run -> hours.add(run.remaining().orElseThrow().plusMinutes(30).toHours()));
    Options options = Options.defaults().withTimeLimit(Duration.ofHours(12));
    engine.solve("look+look+look", options);
    engine.solve("look+look", options.withSetting("chain.shares", "3:1"));
    assertThat(hours).containsExactly(4L, 6L, 12L, 9L, 12L);
  }

  @Test
  void aStalledStepMakesWayForTheNext() {
    engine.strategy("poor", offersAndWaits(POOR));
    engine.strategy("good", run -> run.offer(BEST));
    Options options =
        Options.defaults().withTimeLimit(Duration.ofDays(1)).withStallLimit(Duration.ofMillis(20));
    assertThat(engine.solve("poor+good", options).plan().orElseThrow().objective()).isEqualTo(2);
  }

  @Test
  void aSavedPlanKeepsItsAuthorAndMustFitTheInstance() {
    engine.strategy("poor", run -> run.offer(POOR));
    Plan saved =
        Plan.of(LOOP, Closing.FLEET, BEST).withOrigin(Origin.unknown().withFoundBy("earlier"));
    assertThat(
            engine
                .solve("poor", Options.defaults().withFrom(saved))
                .plan()
                .orElseThrow()
                .origin()
                .foundBy())
        .isEqualTo("earlier");
    assertThatThrownBy(
            () ->
                engine.solve(
                    "poor", Options.defaults().withFrom(Plan.of(LOOP, Closing.FLEET, WRONG))))
        .hasMessageContaining("--from does not fit");
  }

  @Test
  void infeasibleAndOutOfTimeAreDifferentResults() {
    engine.strategy("stuck", run -> run.giveUp(Status.INFEASIBLE, "Stage 3 is infeasible."));
    engine.strategy("slow", run -> idleUntil(run::stopRequested));
    Outcome stuck = engine.solve("stuck");
    assertThat(stuck.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(stuck.failure().orElseThrow()).hasMessageContaining("Stage 3");
    assertThat(
            engine.solve("slow", Options.defaults().withTimeLimit(Duration.ofMillis(20))).status())
        .isEqualTo(Status.TIMEOUT);
  }

  @Test
  void aWrongPlanEndsTheJobEvenIfThePluginSwallowsTheError() {
    engine.strategy(
        "sly",
        run -> {
          run.offer(POOR);
          assertThatThrownBy(() -> run.offer(WRONG)).isInstanceOf(PcarpException.class);
          idleUntil(run::stopRequested);
        });
    Outcome outcome = engine.solve("sly");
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
    engine.add(
        Solver.class,
        "deaf",
        0,
        TestEngine.solver(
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
    engine.strategy(
        "user",
        run -> {
          run.offer(POOR);
          Mip mip = Mip.builder().build();
          run.solver().open(mip, run.options()).solve(MipTask.over(mip.domain()));
        });
    Job job = engine.start("user", Options.defaults());
    idleUntil(solving::get);
    job.cancel();
    assertThat(job.await().plan()).isPresent();
    assertThat(engine.warnings).singleElement().asString().contains("test.deaf", "abandoned");
    assertThat(job.await().abandoned()).isTrue();
    assertThat(closed).isFalse();
    mayReturn.set(true);
    idleUntil(closed::get);
  }

  @Test
  void aBundleThatStopsEndsItsJobFirst() {
    long serial = engine.strategy("poor", offersAndWaits(POOR));
    Job job = engine.start("poor", Options.defaults().withTimeLimit(Duration.ofDays(1)));
    idleUntil(() -> job.best().isPresent());
    engine.registry.remove(serial);
    assertThat(job.await(Duration.ZERO).orElseThrow().failure()).isEmpty();
    assertThat(engine.warnings).singleElement().asString().contains("test.poor", "was stopped");
  }
}

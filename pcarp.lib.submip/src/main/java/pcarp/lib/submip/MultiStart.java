package pcarp.lib.submip;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import pcarp.api.Check;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Status;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;
import pcarp.lib.submip.StepSequence.Failure;
import pcarp.lib.text.Words;

/**
 * Multi-start relax-and-fix: applies a driver's method to each schedule, such as one for every root
 * (Oliveira 2017, section 4.1.2), side by side on the run's threads while there is time.
 */
public final class MultiStart {
  /** A schedule with less time than this for each variable seldom gets through its own stages. */
  private static final Duration SCHEDULE_PER_VARIABLE = Duration.ofMillis(10);

  private static final int ROOTS_COMPARED = 64;

  private final Run run;
  private final Function<StepSequence, Optional<Failure>> method;
  private final List<Schedule> schedules;
  private final int workers;
  private final Optional<List<Route>> constructed;
  private final AtomicInteger taken = new AtomicInteger();
  private final List<Failure> failures = new CopyOnWriteArrayList<>();

  private MultiStart(
      Run run, List<Schedule> all, Function<StepSequence, Optional<Failure>> method) {
    this.run = run;
    this.method = method;
    schedules = run.options().asPublished() ? all : easiestFirst(all, run);
    workers = Math.min(Workers.affordable(run), schedules.size());
    constructed = WarmStarts.constructed(run);
  }

  public static void solve(
      Run run, List<Schedule> schedules, Function<StepSequence, Optional<Failure>> method) {
    MultiStart starts = new MultiStart(run, schedules, method);
    try {
      Workers.run(run, starts.workers, starts::takeSchedules);
    } finally {
      // Also when the solver's bundle has gone: the job should still end with a plan.
      starts.conclude();
    }
  }

  /** The largest stage decides whether a schedule gets through. The seed settles ties. */
  private static List<Schedule> easiestFirst(List<Schedule> all, Run run) {
    List<Schedule> order = new ArrayList<>(all);
    Collections.shuffle(order, new Random(run.options().seed()));
    List<Schedule> compared = order.subList(0, Math.min(order.size(), ROOTS_COMPARED));
    Map<Schedule, Integer> largest = new HashMap<>();
    for (Schedule schedule : compared) {
      if (run.stopRequested()) {
        return order;
      }
      largest.put(
          schedule,
          schedule.stages().stream().mapToInt(stage -> stage.edges().size()).max().orElse(0));
    }
    compared.sort(Comparator.comparingInt(schedule -> largest.getOrDefault(schedule, 0)));
    return order;
  }

  private void takeSchedules(SubMips mips) {
    while (!mips.whole().isSpent()) {
      int next = taken.getAndIncrement();
      if (next >= schedules.size()) {
        return;
      }
      StepSequence sequence =
          new StepSequence(run, mips, schedules.get(next), constructed, allowance(mips, next));
      method.apply(sequence).ifPresent(failures::add);
    }
  }

  /** An equal share for each schedule that this thread can still hope to finish. */
  private Allowance allowance(SubMips mips, int next) {
    int waiting = (schedules.size() - next + workers - 1) / workers;
    long affordable =
        mips.whole()
            .left()
            .dividedBy(SCHEDULE_PER_VARIABLE.multipliedBy(mips.mip().variables().size()));
    return mips.whole().share(1.0 / Math.max(1, Math.min(waiting, affordable)));
  }

  private void warnUnlessBetterThanConstructed(Plan best) {
    if (constructed.isEmpty()) {
      return;
    }
    String advice = " Try the strategy auto, or a longer --time-limit.";
    double cost = Check.of(run.instance(), run.closing(), constructed.get()).objective();
    if (cost < best.objective()) {
      run.warn(
          "A constructed plan costs "
              + Words.cost(cost)
              + ", less than relax-and-fix reached."
              + advice);
    } else if (run.instance().inShifts()
        && constructed.get().equals(best.routes())
        && !best.withBound(run.bound()).isOptimal()) {
      run.warn("Relax-and-fix reached no cheaper plan than the constructed one." + advice);
    }
  }

  private void conclude() {
    Optional<Plan> best = run.best();
    if (best.isPresent()) {
      warnUnlessBetterThanConstructed(best.get());
      return;
    }
    List<Failure> infeasible =
        failures.stream().filter(failure -> failure.status() == Status.INFEASIBLE).toList();
    if (Double.isInfinite(run.bound()) && !infeasible.isEmpty()) {
      run.giveUp(
          Status.INFEASIBLE,
          infeasible.get(0).reason() + " Nothing was fixed in it, so there is no plan.");
    } else if (infeasible.size() == schedules.size()) {
      Failure first = infeasible.get(0);
      String others = schedules.size() > 1 ? " Every other root met an infeasible stage too." : "";
      run.giveUp(Status.INFEASIBLE, (first.reason() + others + " " + first.advice()).strip());
    } else if (constructed.isPresent()) {
      run.offerAs("repair", constructed.get());
    } else {
      failures.stream()
          .filter(failure -> failure.status() == Status.TIMEOUT)
          .map(failure -> failure.reason() + " Try a longer --time-limit or --stage-limit.")
          .findFirst()
          .ifPresent(reason -> run.giveUp(Status.TIMEOUT, reason));
    }
  }
}

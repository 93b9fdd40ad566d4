package pcarp.workbench.cases;

import static java.util.concurrent.TimeUnit.SECONDS;
import static pcarp.workbench.http.Refusal.Status.CONFLICT;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.analysis.Replanning;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.api.planner.Planner;
import pcarp.lib.threads.Daemons;
import pcarp.workbench.http.Problem;
import pcarp.workbench.store.Figures;
import pcarp.workbench.store.Manifest;
import pcarp.workbench.store.SavedPlan;

/** A job whose plan becomes the draft of its case. */
public final class CaseJob {
  private static final Duration TICK = Duration.ofMillis(250);

  /** The best cost so many seconds into the job. */
  public record Moment(double seconds, double cost) {}

  /** How it stands. */
  public record Progress(
      JobOrder.Kind kind,
      String state,
      String activity,
      double seconds,
      Optional<Figures> best,
      List<Moment> history,
      List<String> notices,
      Optional<Problem> problem) {}

  private final Case owner;
  private final Manifest start;
  private final Services services;
  private final JobOrder.Kind kind;
  private final Job job;
  private final List<String> differences;
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private final List<Moment> history = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile @Nullable Figures figures;
  private volatile @Nullable Throwable failure;
  private volatile boolean saved;

  /** Starts it. What is said until then goes to {@code said} too, in case that fails. */
  CaseJob(Case owner, Manifest start, JobOrder order, Services services, List<String> said) {
    this.owner = owner;
    this.start = start;
    this.services = services;
    kind = order.kindFor(start);
    CaseOptions reader = owner.options(start.state(), said::add);
    Options options = order.withinLimits(reader);
    Planner planner = services.get(Planner.class);
    List<String> earlier = start.state().draft().map(SavedPlan::differences).orElse(List.of());
    if (kind == JobOrder.Kind.REPLAN) {
      Replanning.Replan replan = owner.plans().prepare(start, said::add);
      differences = Stream.concat(earlier.stream(), replan.differences().stream()).toList();
      job = replan.start(options, notices::add);
    } else if (kind == JobOrder.Kind.MEND) {
      Plan plan = owner.plans().current(start);
      differences = earlier;
      job = planner.start(plan.instance(), options.withFrom(plan), notices::add);
    } else if (start.published().isEmpty()) {
      Shown track = owner.plans().track(start.state(), said::add);
      differences = List.of();
      job = planner.start(track.instance(), reader.shape().withClosing(options), notices::add);
    } else {
      throw CONFLICT.because(
          "A plan of this case is published, and a fresh one would lose its log. Replan it, or solve a copy.");
    }
    notices.addAll(0, said);
  }

  void follow() {
    Daemons.start(
        "workbench-job",
        () -> {
          try {
            while (job.await(TICK).isEmpty()) {
              job.best().ifPresent(this::note);
              if (job.elapsed().compareTo(JobOrder.LONGEST) > 0) {
                job.cancel();
              }
            }
            job.await().plan().ifPresent(this::note);
            save();
          } finally {
            ended.complete(null);
          }
        });
  }

  private void note(Plan best) {
    figures = Figures.of(best);
    if (history.isEmpty() || history.get(history.size() - 1).cost() != best.objective()) {
      history.add(new Moment(seconds(), best.objective()));
    }
  }

  private synchronized void save() {
    if (saved) {
      return;
    }
    Outcome outcome = job.await();
    try {
      if (outcome.plan().isPresent()) {
        Plan plan = outcome.plan().get();
        if (kind == JobOrder.Kind.REPLAN) {
          plan = services.get(Replanning.class).against(owner.plans().told(start), plan);
        }
        owner.keep(start, kind, plan, differences);
        figures = Figures.of(plan);
        saved = true;
      }
      failure = outcome.failure().orElse(null);
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  public boolean isRunning() {
    return !ended.isDone();
  }

  Optional<Plan> best() {
    return job.best();
  }

  void cancel() {
    job.cancel();
  }

  /** Ends it, and saves its best plan if that has not been done. */
  public void stop() {
    cancel();
    ended.join();
    save();
  }

  public void await(int seconds) {
    ended.copy().completeOnTimeout(null, seconds, SECONDS).join();
  }

  private double seconds() {
    return job.elapsed().toMillis() / 1000.0;
  }

  public Progress progress(UnaryOperator<String> wording) {
    String state = isRunning() ? "running" : saved ? "done" : "failed";
    return new Progress(
        kind,
        state,
        job.activity(),
        seconds(),
        Optional.ofNullable(figures),
        history,
        notices.stream().map(wording).toList(),
        Optional.ofNullable(failure).map(it -> Problem.of(it, List.of(), wording)));
  }

  /** For the console, where the server has cut it short. */
  String lastWord() {
    return owner.id()
        + ": "
        + (saved
            ? "the best plan so far is saved as the draft."
            : progress(text -> text).problem().map(Problem::message).orElse("no plan was saved."));
  }
}

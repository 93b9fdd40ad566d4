package pcarp.bench.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pcarp.api.PcarpException;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.folder.CampaignFolder;
import pcarp.bench.runs.Machine;
import pcarp.bench.runs.ResultCollector;
import pcarp.lib.files.WholeFile;

/**
 * Makes runs on this machine, in worker processes, so that a crash costs one run. A worker serves
 * many runs, so that they do not each pay for its start.
 */
public final class LocalRuns {
  private static final Duration START = Duration.ofMinutes(10);
  private static final Duration OVERTIME = Duration.ofMinutes(2);
  private static final Duration FOR_EVER = Duration.ofDays(36_500);
  private static final Duration TICK = Duration.ofMillis(500);

  private final CampaignFolder folder;
  private final ResultCollector collector;
  private final Supplier<ProcessBuilder> command;
  private final Queue<CampaignRun> waiting = new ConcurrentLinkedQueue<>();
  private final Map<CampaignRun, Instant> running = new ConcurrentHashMap<>();

  public LocalRuns(
      CampaignFolder folder, ResultCollector collector, Supplier<ProcessBuilder> command) {
    this.folder = folder;
    this.collector = collector;
    this.command = command;
  }

  /** Makes the missing runs, so many at a time. No worker is left when it returns. */
  public void run(int parallel) throws InterruptedException {
    for (List<CampaignRun> ready = collector.ready(); !ready.isEmpty(); ready = collector.ready()) {
      waiting.addAll(ready);
      makeWaiting(parallel);
    }
  }

  private void makeWaiting(int parallel) throws InterruptedException {
    int workers = Math.min(parallel, waiting.size());
    ExecutorService threads = Executors.newCachedThreadPool();
    CompletionService<Boolean> ends = new ExecutorCompletionService<>(threads);
    try {
      for (int worker = 0; worker < workers; worker++) {
        var unused = ends.submit(this::keepWorkerBusy);
      }
      int open = workers;
      while (open > 0) {
        collector.tick(workers, spent(), activity());
        Future<Boolean> end = ends.poll(TICK.toMillis(), TimeUnit.MILLISECONDS);
        if (end != null) {
          open--;
          if (!end.get()) {
            throw new InterruptedException();
          }
        }
      }
    } catch (ExecutionException e) {
      throw PcarpException.fault("The campaign", requireNonNull(e.getCause()));
    } finally {
      threads.shutdownNow();
      threads.awaitTermination(10, TimeUnit.SECONDS);
    }
  }

  private Duration spent() {
    Instant now = Instant.now();
    return running.values().stream()
        .map(start -> Duration.between(start, now))
        .reduce(Duration.ZERO, Duration::plus);
  }

  private String activity() {
    return running.keySet().stream()
        .map(collector::title)
        .sorted()
        .collect(Collectors.joining("; "));
  }

  /** Keeps one worker busy, and replaces it as need be. False if it was asked to stop. */
  private boolean keepWorkerBusy() {
    try {
      while (!waiting.isEmpty()) {
        try (WorkerProcess worker = new WorkerProcess(command.get())) {
          awaitStart(worker);
          while (worker.isReady()) {
            CampaignRun run = waiting.poll();
            if (run == null) {
              break;
            }
            make(run, worker);
          }
        }
      }
      return true;
    } catch (InterruptedException e) {
      return false;
    }
  }

  private static void awaitStart(WorkerProcess worker) throws InterruptedException {
    try {
      worker.await(START);
    } catch (WorkerProcess.Lost lost) {
      throw new PcarpException(
          PcarpException.Kind.FAULT,
          "A worker " + lost.getMessage() + " before its first run.\n" + worker.output(),
          lost);
    }
  }

  private void make(CampaignRun run, WorkerProcess worker) throws InterruptedException {
    Instant start = Instant.now();
    running.put(run, start);
    try {
      worker.order(run);
      worker.await(run.method().options().timeLimit().map(OVERTIME::plus).orElse(FOR_EVER));
    } catch (WorkerProcess.Lost lost) {
      Duration time = Duration.between(start, Instant.now());
      worker.close();
      // Whatever killed the worker may be about to kill the campaign too, through no run's fault.
      Thread.sleep(TICK.toMillis());
      if (!collector.recover(run)) {
        String log = run.id() + ".log";
        WholeFile.write(
            folder.part("logs").resolve(log), out -> out.write(worker.output().getBytes(UTF_8)));
        collector.saveCrash(
            run, requireNonNull(lost.getMessage()), time, "logs/" + log, Machine.describe());
      }
    } finally {
      running.remove(run);
    }
    collector.collect(run);
  }
}

package pcarp.workbench.cases;

import static pcarp.workbench.http.Refusal.Status.CONFLICT;
import static pcarp.workbench.http.Refusal.Status.TOO_MANY_REQUESTS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Keeps the number of running jobs within its limit, and ends them when the server stops. */
final class JobSlots {
  /** Each takes all cores, and a national network takes a gigabyte. */
  private static final int MOST_RUNNING = 2;

  private final Consumer<String> notices;
  private final List<CaseJob> running = new ArrayList<>();
  private boolean closed;

  JobSlots(Consumer<String> notices) {
    this.notices = notices;
  }

  synchronized CaseJob fill(Supplier<CaseJob> starter) {
    running.removeIf(job -> !job.isRunning());
    if (closed) {
      throw CONFLICT.because("The workbench is stopping.");
    }
    if (running.size() >= MOST_RUNNING) {
      throw TOO_MANY_REQUESTS.because(
          MOST_RUNNING + " cases are being planned, which is the limit. Stop one, or wait.");
    }
    CaseJob job = starter.get();
    running.add(job);
    job.follow();
    return job;
  }

  /** Returns once each job's best plan is saved. */
  void close() {
    List<CaseJob> last;
    synchronized (this) {
      closed = true;
      last = running.stream().filter(CaseJob::isRunning).toList();
    }
    last.forEach(CaseJob::cancel);
    for (CaseJob job : last) {
      job.stop();
      notices.accept(job.lastWord());
    }
  }
}

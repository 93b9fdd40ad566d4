package pcarp.bench.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import pcarp.api.PcarpException;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.runs.Crash;
import pcarp.lib.text.Words;
import pcarp.lib.threads.Daemons;

/** The campaign's side of a worker. */
final class WorkerProcess implements AutoCloseable {
  /** How a process ends on a hang-up, Ctrl-C or a polite kill, in Unix and in Windows. */
  private static final Set<Integer> ASKED_TO_STOP = Set.of(129, 130, 143, 0xC000013A);

  private static final int LINES_KEPT = 200;
  private static final Duration PARTING = Duration.ofSeconds(5);

  private final Process process;
  private final BlockingQueue<Optional<String>> replies = new LinkedBlockingQueue<>();
  private final Deque<String> output = new ArrayDeque<>();
  private boolean idle;

  /** The process ended, or hung, without a reply. */
  static final class Lost extends Exception {
    Lost(String how) {
      super(how);
    }
  }

  WorkerProcess(ProcessBuilder command) {
    try {
      process = command.redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new PcarpException(
          PcarpException.Kind.FAULT, "Cannot start a worker: " + Words.cause(e) + ".", e);
    }
    Daemons.start("worker-" + process.pid(), this::read);
  }

  private void read() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (WorkerReply.in(line).isPresent()) {
          replies.add(Optional.of(line));
        } else {
          remember(line);
        }
      }
    } catch (IOException e) {
      remember(e.toString());
    } finally {
      replies.add(Optional.empty());
    }
  }

  private synchronized void remember(String line) {
    output.add(line);
    if (output.size() > LINES_KEPT) {
      output.remove();
    }
  }

  /** The last that the process printed. */
  synchronized String output() {
    return String.join("\n", output);
  }

  /** Whether it is waiting for a run. */
  boolean isReady() {
    return idle && process.isAlive();
  }

  void order(CampaignRun run) {
    idle = false;
    try {
      process.getOutputStream().write((run.id() + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      remember(e.toString()); // it has died, as the wait for its reply will show
    }
  }

  /**
   * Waits until the worker has started, or has made its run.
   *
   * @throws InterruptedException also where it was the worker that was asked to stop
   */
  void await(Duration patience) throws Lost, InterruptedException {
    Optional<String> line = replies.poll(patience.toSeconds(), TimeUnit.SECONDS);
    if (line == null) {
      throw new Lost("gave no answer for " + Words.time(patience) + ", and was killed");
    }
    if (line.isEmpty()) {
      int code = process.waitFor();
      if (ASKED_TO_STOP.contains(code)) {
        throw new InterruptedException();
      }
      throw new Lost(ending(code));
    }
    WorkerReply reply = WorkerReply.in(line.get()).orElseThrow();
    if (reply == WorkerReply.STOPPED) {
      throw new InterruptedException();
    }
    if (reply == WorkerReply.FAILED) {
      throw PcarpException.badInput(reply.rest(line.get()));
    }
    idle = reply == WorkerReply.READY;
  }

  private String ending(int code) {
    boolean full = output().contains("OutOfMemoryError") || output().contains("out of memory");
    return full
        ? "ran out of memory, of which PCARP_JAVA_OPTS=-Xmx sets the limit"
        : Crash.describe(code);
  }

  /** Lets an idle worker tidy up, and kills any other. None outlives this call for long. */
  @Override
  public void close() {
    try {
      process.getOutputStream().close();
      if (idle) {
        process.waitFor(PARTING.toSeconds(), TimeUnit.SECONDS);
      }
    } catch (IOException e) {
      remember(e.toString());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }
}

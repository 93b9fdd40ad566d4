package pcarp.bench.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;
import pcarp.lib.threads.Daemons;

/** Runs Slurm's commands from the path. No shell comes between, so arguments stay as they are. */
final class InstalledSlurm implements Slurm.Commands {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  @Override
  public String run(List<String> command) throws InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    // These would filter or reshape the queue, and make running tasks look finished.
    builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw PcarpException.unavailable(
          "Slurm's " + command.get(0) + " is not on the PATH. Try a login node, or drop --slurm.",
          e);
    }
    try {
      FutureTask<String> output = drain(process.getInputStream());
      FutureTask<String> complaint = drain(process.getErrorStream());
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw PcarpException.unavailable(
            command.get(0) + " gave no answer in " + Words.time(PATIENCE) + ".");
      }
      if (process.exitValue() != 0) {
        throw PcarpException.badInput(command.get(0) + " failed: " + complaint.get().strip());
      }
      return output.get();
    } catch (ExecutionException e) {
      throw new PcarpException(
          PcarpException.Kind.FAULT, "Cannot read the answer of " + command.get(0) + ".", e);
    } finally {
      process.destroy();
    }
  }

  private static FutureTask<String> drain(InputStream stream) {
    FutureTask<String> text = new FutureTask<>(() -> new String(stream.readAllBytes(), UTF_8));
    Daemons.start("slurm-output", text);
    return text;
  }
}

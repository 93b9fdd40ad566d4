package pcarp.shell.session;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;

/** The process's standard output. It remembers a failed write, which a print stream would hide. */
public final class StandardOutput extends OutputStream {
  private final FileOutputStream out;
  private final AtomicReference<@Nullable IOException> failure = new AtomicReference<>();

  public StandardOutput(FileOutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      if (isFile()) {
        failure.compareAndSet(null, e);
      }
    }
  }

  /**
   * A reader such as {@code head} may leave a pipe early, and that is no failure. A pipe has no
   * position, which tells it from a file in any locale.
   */
  private boolean isFile() {
    boolean interrupted = Thread.interrupted(); // a channel would close on it
    try {
      return out.getChannel().position() >= 0;
    } catch (IOException e) {
      return false;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Whether output has been lost since the last {@link #takeFailure}. */
  public boolean hasFailed() {
    return failure.get() != null;
  }

  /** The first failure since the last call. */
  public Optional<PcarpException> takeFailure() {
    IOException cause = failure.getAndSet(null);
    if (cause == null) {
      return Optional.empty();
    }
    String text =
        "Cannot write to standard output: %s. What was printed is incomplete."
            .formatted(Words.cause(cause));
    return Optional.of(PcarpException.badInput(text, cause));
  }
}

package pcarp.shell.session;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Rotas;
import pcarp.api.io.Documents;
import pcarp.api.planner.Planner;
import pcarp.lib.arguments.Caller;
import pcarp.lib.text.Words;

/** What one running command can reach: services, the caller's folder, output, and Ctrl-C. */
public final class Console implements Caller {
  private final ShellState shell;
  private final CommandSession session;
  private final PrintStream out;
  private final PrintStream err;
  private final List<Runnable> onInterrupt = new CopyOnWriteArrayList<>();
  private final boolean onScreen;
  private volatile @Nullable StopRequest signal;
  private volatile boolean abandoned;
  private int statusWidth;

  /**
   * Starts a command's console.
   *
   * @param onScreen whether {@code out} is a terminal, and neither a pipe nor a file
   */
  public Console(
      ShellState shell,
      CommandSession session,
      PrintStream out,
      PrintStream err,
      boolean onScreen) {
    this.onScreen = onScreen;
    this.shell = shell;
    this.session = session;
    this.out = out;
    this.err = err;
  }

  public ShellState shell() {
    return shell;
  }

  public CommandSession session() {
    return session;
  }

  public Planner planner() {
    return shell.service(Planner.class);
  }

  public Rota rota(Plan plan) {
    return shell.service(Rotas.class).of(plan);
  }

  public Documents documents() {
    return shell.service(Documents.class);
  }

  @Override
  public <T> T service(Class<T> type) {
    return shell.service(type);
  }

  @Override
  public Options defaults(boolean asPublished) {
    return shell.defaults(asPublished);
  }

  @Override
  public Path folder() {
    return session.currentDir();
  }

  public Path path(String file) {
    return folder().resolve(file);
  }

  /** Prints a result, on standard output. */
  public synchronized void print(String text) {
    if (!abandoned) {
      clearStatus();
      out.println(Words.printable(text));
      out.flush();
    }
  }

  /** Whether results go to a terminal, where a long one would scroll out of sight. */
  public boolean isOnScreen() {
    return onScreen;
  }

  /** Prints a warning or a notice, on standard error. */
  @Override
  public synchronized void notice(String text) {
    if (!abandoned) {
      clearStatus();
      err.println(Words.printable(text));
      err.flush();
    }
  }

  /** Whether {@link #status} rewrites one line, so that it may be called often. */
  public boolean isLive() {
    return Boolean.getBoolean("pcarp.terminal");
  }

  /** Shows progress on standard error: in place on a terminal, and as a line anywhere else. */
  public synchronized void status(String line) {
    if (!isLive()) {
      notice(line);
      return;
    }
    String text = Words.printable(line.replace('\n', ' '));
    // A line that wraps cannot be rewritten, and 80 columns is the least that terminals have.
    String shown = text.length() > 79 ? text.substring(0, 78) + "~" : text;
    err.print("\r" + shown + " ".repeat(Math.max(0, statusWidth - shown.length())));
    err.flush();
    statusWidth = shown.length();
  }

  public synchronized void clearStatus() {
    if (statusWidth > 0) {
      // Two more, for the ^C that the terminal may have echoed.
      err.print("\r" + " ".repeat(Math.min(79, statusWidth + 2)) + "\r");
      err.flush();
      statusWidth = 0;
    }
  }

  /**
   * Says how Ctrl-C ends this command, which then gets to finish. A command that has said nothing
   * is abandoned on its thread.
   */
  public void onInterrupt(Runnable stop) {
    onInterrupt.add(stop);
    if (isInterrupted()) {
      stop.run();
    }
  }

  public boolean isInterrupted() {
    return signal != null;
  }

  /** The signal that has cut this command short. */
  public Optional<StopRequest> signal() {
    return Optional.ofNullable(signal);
  }

  public void interrupt(StopRequest cause) {
    signal = cause;
    abandoned |= onInterrupt.isEmpty();
    onInterrupt.forEach(Runnable::run);
  }

  public boolean isAbandoned() {
    return abandoned;
  }
}

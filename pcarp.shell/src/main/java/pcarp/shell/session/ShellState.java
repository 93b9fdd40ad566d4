package pcarp.shell.session;

import java.io.IOError;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.planner.Workbench;
import pcarp.lib.text.Words;
import pcarp.shell.deploy.Deployer;

/** What lasts from one command to the next. */
public final class ShellState {
  private final BundleContext context;
  private final StandardOutput output;
  private final Deployer deployer;
  private final BackgroundJobs jobs = new BackgroundJobs();
  private volatile @Nullable String model;
  private volatile @Nullable String solver;
  private volatile Workbench.@Nullable Server workbench;
  private volatile boolean oneCommand;
  private volatile boolean exitRequested;
  private volatile Consumer<String> announcer;

  private final Set<Console> running = ConcurrentHashMap.newKeySet();
  private final AtomicInteger exitCode = new AtomicInteger();

  public ShellState(BundleContext context, StandardOutput output, Consumer<String> announcer) {
    this.output = output;
    this.context = context;
    this.announcer = announcer;
    deployer = new Deployer(context);
  }

  public BundleContext context() {
    return context;
  }

  public StandardOutput output() {
    return output;
  }

  public Deployer deployer() {
    return deployer;
  }

  public BackgroundJobs jobs() {
    return jobs;
  }

  /** The server that {@code serve} has started, while it runs. */
  public Optional<Workbench.Server> workbench() {
    return Optional.ofNullable(workbench).filter(Workbench.Server::isOpen);
  }

  public void setWorkbench(Workbench.Server server) {
    workbench = server;
  }

  /** Whether the process ends with the command that it was started with. */
  public boolean isOneCommand() {
    return oneCommand;
  }

  public void setOneCommand() {
    oneCommand = true;
  }

  /** Ends all that runs in the background, because a signal ends the process. */
  public void cutShort(StopRequest signal) {
    jobs.cutShort(signal);
    workbench().ifPresent(Workbench.Server::close);
  }

  /** Sets the default model, or with null clears it. */
  public void useModel(@Nullable String name) {
    model = name;
  }

  /** Sets the default solver, or with null clears it. */
  public void useSolver(@Nullable String name) {
    solver = name;
  }

  /** The model and solver of {@code use}. A run as published takes the thesis's model instead. */
  public Options defaults(boolean asPublished) {
    Options base =
        Optional.ofNullable(solver).map(Options.defaults()::withSolver).orElse(Options.defaults());
    return Optional.ofNullable(model)
        .filter(name -> !asPublished)
        .map(base::withModel)
        .orElse(base);
  }

  public void requestExit() {
    exitRequested = true;
  }

  public boolean exitRequested() {
    return exitRequested;
  }

  /** What is told of events between commands, such as the end of a background job. */
  public Consumer<String> announcer() {
    return announcer;
  }

  public void setAnnouncer(Consumer<String> announcer) {
    this.announcer = announcer;
  }

  /** A service as it is now: any bundle may have been swapped since the last command. */
  public <T> T service(Class<T> type) {
    ServiceReference<T> reference = context.getServiceReference(type);
    T service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw PcarpException.unavailable(
          "No bundle offers the " + type.getSimpleName() + " service now. lb lists the bundles.");
    }
    return service;
  }

  public void announce(String message) {
    try {
      announcer.accept(Words.printable(message));
    } catch (IOError e) {
      // The terminal is gone, and a job must still write the rest of its files.
    }
  }

  public void began(Console console) {
    running.add(console);
  }

  public void ended(Console console) {
    running.remove(console);
  }

  /** Passes a signal on to the pcarp commands that are running. Returns whether there was one. */
  public boolean interrupt(StopRequest signal) {
    List<Console> consoles = List.copyOf(running);
    consoles.forEach(console -> console.interrupt(signal));
    return !consoles.isEmpty();
  }

  /** Notes a command's exit code. The first that is not 0 stands. */
  public void noteExitCode(int code) {
    exitCode.compareAndSet(0, code);
  }

  public int exitCode() {
    return exitCode.get();
  }

  public void setExitCode(int code) {
    exitCode.set(code);
  }
}

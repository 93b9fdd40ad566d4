package pcarp.engine.guard;

import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import pcarp.api.plugin.Plugin;
import pcarp.engine.registry.Deployed;

/** The plug-ins that a job has in use, and the calls to them that have not returned. */
public final class PluginCalls {
  private final StopSignal stop;
  private final Runnable awaitEnd;
  private final Map<Deployed<?>, Runnable> inUse = new ConcurrentHashMap<>();
  private final Deque<Deployed<?>> open = new ConcurrentLinkedDeque<>();
  private volatile boolean released;

  /**
   * Starts with no plug-in in use.
   *
   * @param awaitEnd returns once the job has ended
   */
  public PluginCalls(StopSignal stop, Runnable awaitEnd) {
    this.stop = stop;
    this.awaitEnd = awaitEnd;
  }

  /** From now on, the job ends if this plug-in's bundle stops, and the bundle waits for that. */
  public void use(Deployed<?> plugin) {
    Runnable letGo =
        () -> {
          stop.lose(plugin);
          awaitEnd.run();
        };
    if (inUse.putIfAbsent(plugin, letGo) == null && !plugin.addUser(letGo)) {
      stop.lose(plugin);
    }
    if (released) {
      plugin.removeUser(letGo);
    }
  }

  /** Lets every bundle stop without waiting for the job. */
  public void release() {
    released = true;
    inUse.forEach(Deployed::removeUser);
  }

  /** Calls a plug-in, and remembers it while it runs, in case it never returns. */
  public <T extends Plugin, R> R call(Deployed<T> plugin, Deployed.Call<T, R> call) {
    use(plugin);
    open.addLast(plugin);
    try {
      return plugin.call(call);
    } finally {
      open.removeLastOccurrence(plugin);
    }
  }

  /** As {@link #call}, for a call without a result. */
  public <T extends Plugin> void run(Deployed<T> plugin, Consumer<T> work) {
    call(
        plugin,
        service -> {
          work.accept(service);
          return true;
        });
  }

  /** The plug-in that was last entered and has not returned. */
  public Optional<Deployed<?>> busyPlugin() {
    return Optional.ofNullable(open.peekLast());
  }
}

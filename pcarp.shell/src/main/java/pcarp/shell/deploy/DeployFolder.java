package pcarp.shell.deploy;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import pcarp.api.PcarpException;
import pcarp.lib.threads.Daemons;

/**
 * Keeps the framework in step with the jars of a folder. It goes through the {@link Deployer},
 * rather than Felix File Install, so that a bad jar is undone and explained as for {@code deploy}.
 */
public final class DeployFolder {
  private static final long POLL_MILLIS = 150;

  private record Stamp(long size, long modified) {}

  private final Path folder;
  private final Deployer deployer;
  private final Consumer<String> announcer;
  private final Map<Path, Stamp> handled = new HashMap<>();
  private final Map<Path, String> bundles = new HashMap<>();
  private Map<Path, PcarpException> failures = Map.of();
  private Map<Path, Stamp> seen = Map.of();

  public DeployFolder(Path folder, Deployer deployer, Consumer<String> announcer) {
    this.folder = folder;
    this.deployer = deployer;
    this.announcer = announcer;
  }

  /** Loads what is there now, and then watches on a thread of its own. */
  public void open() {
    seen = look();
    catchUp(message -> {});
    Daemons.start("deploy-folder", this::watch);
  }

  private void watch() {
    try {
      while (true) {
        Thread.sleep(POLL_MILLIS);
        poll();
      }
    } catch (InterruptedException | IllegalStateException e) {
      // The framework is stopping.
    }
  }

  /** Acts on the folder once it has held still for a moment, as a jar may be half copied. */
  private synchronized void poll() {
    Map<Path, Stamp> now = look();
    if (now.equals(seen)) {
      catchUp(announcer);
    }
    seen = now;
  }

  private void catchUp(Consumer<String> news) {
    if (handled.equals(seen)) {
      return;
    }
    for (Path jar : List.copyOf(bundles.keySet())) {
      if (!seen.containsKey(jar)) {
        withdraw(jar, news);
      }
    }
    // Any change may be what a jar that failed was lacking.
    List<Path> waiting = new ArrayList<>(seen.keySet());
    waiting.removeIf(
        jar -> Objects.equals(handled.get(jar), seen.get(jar)) && !failures.containsKey(jar));
    Map<Path, PcarpException> told = failures;
    failures =
        deployer.deployAll(
            waiting,
            (jar, deployment) -> {
              bundles.put(jar, deployment.bundle());
              news.accept(deployment.message());
            });
    failures.forEach(
        (jar, failure) -> {
          if (!told.containsKey(jar) || !failure.getMessage().equals(told.get(jar).getMessage())) {
            announcer.accept(jar + ": " + failure.getMessage());
          }
        });
    handled.clear();
    handled.putAll(seen);
  }

  private void withdraw(Path jar, Consumer<String> news) {
    String bundle = requireNonNull(bundles.remove(jar));
    try {
      if (bundles.containsValue(bundle)) {
        // Another file holds the same bundle, perhaps in another version: it is loaded again.
        bundles.entrySet().stream()
            .filter(other -> other.getValue().equals(bundle))
            .forEach(other -> handled.remove(other.getKey()));
      } else {
        deployer.withdraw(bundle);
        news.accept("Removed " + bundle + ", as " + jar + " is gone");
      }
    } catch (PcarpException e) {
      announcer.accept(e.getMessage());
    }
  }

  private Map<Path, Stamp> look() {
    Map<Path, Stamp> stamps = new TreeMap<>();
    File[] jars =
        folder
            .toFile()
            .listFiles(
                file -> file.isFile() && file.getName().toLowerCase(Locale.ROOT).endsWith(".jar"));
    for (File jar : jars == null ? List.<File>of() : List.of(jars)) {
      stamps.put(jar.toPath(), new Stamp(jar.length(), jar.lastModified()));
    }
    return stamps;
  }
}

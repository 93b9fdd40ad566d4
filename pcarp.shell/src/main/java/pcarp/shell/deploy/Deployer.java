package pcarp.shell.deploy;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;
import pcarp.lib.threads.Daemons;

/** Adds, updates and removes bundles. A change that does not work is undone. */
public final class Deployer {
  /** A bundle that now runs, and a sentence that says so. */
  public record Deployment(String bundle, String message) {}

  private interface Change {
    void make() throws BundleException, InterruptedException;
  }

  private static final String SHIPPED = "reference:";
  private static final int PATIENCE_SECONDS = 10;

  private final BundleContext context;

  /** A private copy of each deployed jar, since the original may be rebuilt at any time. */
  private final Map<String, Path> copies = new ConcurrentHashMap<>();

  public Deployer(BundleContext context) {
    this.context = context;
  }

  public synchronized Deployment deploy(Path jar) {
    try {
      Path copy = Files.createTempFile(context.getDataFile("").toPath(), "deployed", ".jar");
      try {
        if (Files.isDirectory(jar)) {
          throw new IOException("it is a folder");
        }
        Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
        return deploy(symbolicName(copy, jar), copy);
      } finally {
        if (!copies.containsValue(copy)) {
          Files.deleteIfExists(copy);
        }
      }
    } catch (IOException e) {
      throw PcarpException.badInput("Cannot deploy " + jar + ": " + Words.cause(e) + ".", e);
    }
  }

  private Deployment deploy(String name, Path jar) throws IOException {
    Optional<Bundle> old = find(name);
    old.ifPresent(this::refuseIfTheShellNeeds);
    Optional<Path> previous =
        old.flatMap(bundle -> Optional.ofNullable(copies.get(name)).or(() -> shippedJar(bundle)));
    List<String> offers;
    try {
      Bundle bundle = load(name, jar);
      offers = PluginNames.check(bundle, context);
    } catch (PcarpException e) {
      if (previous.isPresent()) {
        load(name, previous.get());
      } else {
        find(name).ifPresent(this::uninstall);
      }
      throw new PcarpException(
          e.kind(),
          e.getMessage()
              + (previous.isPresent() ? " Its earlier version runs on." : " It was not deployed."),
          e);
    }
    forget(copies.put(name, jar));
    return new Deployment(
        name,
        (old.isPresent() ? "Updated " : "Deployed ")
            + name
            + ": "
            + (offers.isEmpty() ? "it offers no @Named plug-in" : String.join(", ", offers)));
  }

  /**
   * Deploys jars that may need each other, so those that fail are tried again while any succeeds.
   *
   * @return why each of the rest has failed
   */
  public Map<Path, PcarpException> deployAll(
      Collection<Path> jars, BiConsumer<Path, Deployment> done) {
    Map<Path, PcarpException> failures = new TreeMap<>();
    for (Path jar : jars) {
      try {
        done.accept(jar, deploy(jar));
      } catch (PcarpException e) {
        failures.put(jar, e);
      }
    }
    return failures.size() == jars.size() ? failures : deployAll(failures.keySet(), done);
  }

  /** The names of all bundles. */
  public List<String> names() {
    return Arrays.stream(context.getBundles())
        .map(Bundle::getSymbolicName)
        .filter(Objects::nonNull)
        .toList();
  }

  public synchronized void undeploy(String name) {
    Bundle bundle =
        find(name)
            .orElseThrow(
                () -> PcarpException.unknown("bundle", name, names(), "lb -s lists them all."));
    refuseIfTheShellNeeds(bundle);
    uninstall(bundle);
    forget(copies.remove(name));
  }

  /** Takes a deployment back: to the version that pcarp ships, or else to nothing. */
  synchronized void withdraw(String name) {
    find(name)
        .ifPresent(
            bundle -> shippedJar(bundle).ifPresentOrElse(this::deploy, () -> undeploy(name)));
  }

  /** The jars that this shell has deployed, for another process to deploy as well. */
  public List<Path> deployedJars() {
    return List.copyOf(copies.values());
  }

  private Bundle load(String name, Path jar) throws IOException {
    try (InputStream content = Files.newInputStream(jar)) {
      Bundle bundle = find(name).orElse(null);
      if (bundle == null) {
        bundle = context.installBundle("deployed:" + name, content);
      } else {
        bundle.stop();
        bundle.update(content);
        refresh(bundle);
      }
      start(bundle);
      return bundle;
    } catch (BundleException e) {
      throw PcarpException.badInput(
          "The bundle " + name + " cannot be installed: " + e.getMessage() + ".", e);
    }
  }

  private void start(Bundle bundle) {
    BundleRequirements.check(bundle, wiring());
    if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
      patiently(bundle, "start", bundle::start);
    }
    // This bundle may be just what others, left without it earlier, have been waiting for.
    for (Bundle other : context.getBundles()) {
      if (other.getState() == Bundle.INSTALLED && wiring().resolveBundles(List.of(other))) {
        start(other);
      }
    }
  }

  private void uninstall(Bundle bundle) {
    patiently(bundle, "stop", bundle::uninstall);
    refresh(bundle);
  }

  /** Lets go of the old classes, and rewires the bundles that used them. */
  private void refresh(Bundle bundle) {
    CountDownLatch done = new CountDownLatch(1);
    wiring().refreshBundles(List.of(bundle), event -> done.countDown());
    patiently(bundle, "refresh", done::await);
  }

  /** Runs a change that calls a bundle's own code, which may throw or never return. */
  private static void patiently(Bundle bundle, String verb, Change change) {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              change.make();
              return true;
            });
    Thread thread = Daemons.start("deploy", task);
    String failed = "The bundle " + bundle.getSymbolicName() + " did not " + verb;
    try {
      task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      Throwable cause = requireNonNull(e.getCause());
      throw PcarpException.unavailable(
          failed + ": " + (cause.getCause() == null ? cause.getMessage() : cause.getCause()) + ".",
          cause);
    } catch (TimeoutException | InterruptedException e) {
      thread.interrupt();
      throw PcarpException.unavailable(failed + " within " + PATIENCE_SECONDS + " s.", e);
    }
  }

  private void refuseIfTheShellNeeds(Bundle bundle) {
    String name = String.valueOf(bundle.getSymbolicName());
    if (name.equals("org.apache.felix.scr")
        || wiring().getDependencyClosure(List.of(bundle)).contains(context.getBundle())) {
      throw PcarpException.badInput(
          "The shell itself runs on the bundle "
              + name
              + ", so it cannot be swapped here. Start pcarp again with the new build.");
    }
  }

  private Optional<Bundle> find(String name) {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst();
  }

  private static Optional<Path> shippedJar(Bundle bundle) {
    String location = bundle.getLocation();
    return location.startsWith(SHIPPED)
        ? Optional.of(Path.of(URI.create(location.substring(SHIPPED.length()))))
        : Optional.empty();
  }

  private FrameworkWiring wiring() {
    return context.getBundle(0).adapt(FrameworkWiring.class);
  }

  private static String symbolicName(Path copy, Path original) throws IOException {
    try (JarFile jar = new JarFile(copy.toFile())) {
      Manifest manifest = jar.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        throw PcarpException.badInput(
            "Cannot deploy "
                + original
                + ": it is a jar, but no bundle, as it has no Bundle-SymbolicName. Build it with bnd.");
      }
      return name.replaceFirst(";.*", "").strip();
    } catch (ZipException e) {
      throw new IOException("it is not a jar, or is cut off", e);
    }
  }

  private static void forget(@Nullable Path copy) {
    if (copy != null && !copy.toFile().delete()) {
      copy.toFile().deleteOnExit();
    }
  }
}

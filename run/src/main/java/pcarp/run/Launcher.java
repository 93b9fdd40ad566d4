package pcarp.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import pcarp.lib.files.UserFolders;

/** Starts Felix on the bundles of the installation, and hands the command line to the shell. */
public final class Launcher {
  /** Its activator would take over the terminal. The shell uses its classes instead. */
  private static final String NOT_STARTED = "org.apache.felix.gogo.jline";

  private static final long STOP_MILLIS = 1000;

  /** Once set, threads that a signal has left behind lose their classes and files. */
  private static volatile boolean ending;

  private Launcher() {}

  public static void main(String[] arguments) {
    WarmUp.begin();
    boolean debug = List.of(arguments).contains("--debug");
    Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> report(thrown, debug));
    int code;
    try {
      UserFolders folders = UserFolders.ofThisUser();
      Storage storage = Storage.claim(folders.cache().resolve("running"));
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    ending = true;
                    storage.release();
                  }));
      // A folder that is there is easier to find. pcarp works without it.
      folders.deploy().toFile().mkdirs();
      code =
          run(
              Path.of(System.getProperty("pcarp.installation", ".")),
              storage.folder(),
              List.of(arguments));
    } catch (Storage.Unusable e) {
      System.err.println(e.getMessage());
      code = 2;
    } catch (IOException
        | BundleException
        | InvalidSyntaxException
        | InterruptedException
        | RuntimeException
        | Error e) {
      report(e, debug);
      code = 1;
    }
    System.exit(code);
  }

  /** Says in one line what nothing else has caught. */
  private static void report(Throwable thrown, boolean debug) {
    if (ending) {
      return;
    }
    System.err.println(
        thrown instanceof OutOfMemoryError
            ? "pcarp ran out of memory. Give Java a larger heap with -Xmx in PCARP_JAVA_OPTS."
            : "pcarp failed: " + thrown + ". Try --debug to see where.");
    if (debug) {
      thrown.printStackTrace(System.err);
    }
  }

  private static int run(Path installation, Path storage, List<String> arguments)
      throws IOException, BundleException, InvalidSyntaxException, InterruptedException {
    System.setProperty("jna.tmpdir", storage.toString());
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    storage.resolve("felix").toString(),
                    // Felix and SCR log to standard output, which is for results.
                    "felix.log.level",
                    arguments.contains("--debug") ? "1" : "0",
                    "ds.log.enabled",
                    String.valueOf(arguments.contains("--debug")),
                    "felix.cache.locking",
                    "false",
                    "felix.resolver.parallelism",
                    "1"));
    framework.start();
    BundleContext context = framework.getBundleContext();
    List<Bundle> bundles = install(context, installation.resolve("bundles"));
    // One resolution of all takes a fraction of the time of one for each.
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    for (Bundle bundle : bundles) {
      if (!NOT_STARTED.equals(bundle.getSymbolicName())
          && bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
        bundle.start();
      }
    }
    int code = shell(context).apply(arguments);
    ending = true;
    framework.stop();
    framework.waitForStop(STOP_MILLIS);
    return code;
  }

  /** Installs by reference, so that no jar is copied. */
  private static List<Bundle> install(BundleContext context, Path folder)
      throws IOException, BundleException {
    List<Bundle> bundles = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        bundles.add(
            context.installBundle(
                "reference:" + jar.toFile().getAbsoluteFile().toURI().toASCIIString()));
      }
    }
    return bundles;
  }

  @SuppressWarnings("unchecked") // the launcher shares no types with the bundles but the JDK's
  private static Function<List<String>, Integer> shell(BundleContext context)
      throws InvalidSyntaxException {
    ServiceReference<?>[] found =
        context.getServiceReferences(Function.class.getName(), "(main.thread=true)");
    if (found == null) {
      throw new IllegalStateException("the bundle pcarp.shell did not start");
    }
    return (Function<List<String>, Integer>) context.getService(found[0]);
  }
}

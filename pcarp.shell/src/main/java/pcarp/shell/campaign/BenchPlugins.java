package pcarp.shell.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import pcarp.api.PcarpException;
import pcarp.lib.files.WholeFile;
import pcarp.lib.text.Words;
import pcarp.shell.session.ShellState;

/**
 * Gives a campaign's workers the plug-ins of the shell that runs it, which may have deployed some
 * and removed others. They go through the campaign's folder, which a cluster's nodes can read too.
 */
public final class BenchPlugins {
  private static final String JAR = ".jar";

  private final ShellState shell;
  private final Path folder;

  /** The names of the bundles that run, and of the jars beside it. */
  private final Path list;

  public BenchPlugins(ShellState shell, Path campaign) {
    this.shell = shell;
    this.folder = campaign.resolve("plugins");
    this.list = folder.resolve("bundles.txt");
  }

  public void share() {
    List<String> lines = new ArrayList<>();
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw failure(e);
    }
    for (Path jar : shell.deployer().deployedJars()) {
      String name = (lines.size() + 1) + JAR;
      WholeFile.write(folder.resolve(name), out -> Files.copy(jar, out));
      lines.add(name);
    }
    running().map(Bundle::getSymbolicName).forEach(lines::add);
    WholeFile.write(list, out -> out.write((String.join("\n", lines) + "\n").getBytes(UTF_8)));
  }

  public void adopt() {
    try {
      List<String> lines = Files.readAllLines(list);
      for (Bundle bundle : running().toList()) {
        if (!lines.contains(bundle.getSymbolicName())) {
          bundle.stop();
        }
      }
      List<Path> jars =
          lines.stream().filter(line -> line.matches("\\d+\\.jar")).map(folder::resolve).toList();
      Map<Path, PcarpException> failures = shell.deployer().deployAll(jars, (jar, deployed) -> {});
      if (!failures.isEmpty()) {
        throw failures.values().iterator().next();
      }
    } catch (IOException e) {
      throw failure(e);
    } catch (BundleException e) {
      throw new PcarpException(PcarpException.Kind.FAULT, "A bundle did not stop: " + e + ".", e);
    }
  }

  private Stream<Bundle> running() {
    return Stream.of(shell.context().getBundles())
        .filter(bundle -> bundle.getState() == Bundle.ACTIVE && bundle.getSymbolicName() != null);
  }

  private PcarpException failure(IOException cause) {
    return PcarpException.badInput("Cannot use " + folder + ": " + Words.cause(cause) + ".", cause);
  }
}

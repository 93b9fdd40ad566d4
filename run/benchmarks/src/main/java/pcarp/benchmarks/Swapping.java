package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/**
 * Rounds of deploy, solve and undeploy in one shell. Each swaps a decomposition and a solver. The
 * heap is fixed and touched beforehand, so that any growth of the process is outside it.
 */
public final class Swapping {
  private static final int ROUNDS = 200;
  private static final int REPORT_EVERY = 25;
  private static final List<String> SOLVERS = List.of("highs", "scip", "cpsat");
  private static final String DECOMPOSITION = "pcarp.strategy.nodeadjacency";

  private Swapping() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("pcarp-swapping");
    Files.writeString(
        folder.resolve("ring.csv"),
        "from,to,cost,period\nA,B,4,3\nB,C,3,6\nC,D,5,6\nD,A,1,6\nA,C,2,6\n");
    Pcarp pcarp =
        Product.in(folder).with("PCARP_JAVA_OPTS", "-Xms128m -Xmx128m -XX:+AlwaysPreTouch");
    List<Double> swaps = new ArrayList<>();
    try (Conversation shell = new Conversation(pcarp.command())) {
      shell.ask("echo ready");
      for (int round = 1;
          round <= (arguments.length > 0 ? Integer.parseInt(arguments[0]) : ROUNDS);
          round++) {
        String solver = SOLVERS.get(round % SOLVERS.size());
        List<String> bundles = List.of(DECOMPOSITION, "pcarp.solver." + solver);
        for (String bundle : bundles) {
          long begun = System.nanoTime();
          expect(shell.ask("undeploy " + bundle + "; deploy '" + jar(bundle) + "'"), "Deployed");
          swaps.add(Product.secondsSince(begun));
        }
        expect(
            shell.ask(
                "solve ring.csv "
                    + (solver.equals("cpsat") ? "fo-na" : "e-rf-na")
                    + " --vehicles 2 --iterations 3 --time-limit 2s --solver "
                    + solver),
            "found by");
        if (round % REPORT_EVERY == 0) {
          report(round, shell);
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "a swap: median %.3f s, worst %.3f s%n",
        Product.median(swaps),
        Collections.max(swaps));
  }

  private static void report(int round, Conversation shell) throws IOException {
    String pid = String.valueOf(shell.pid());
    Pcarp.finish(new ProcessBuilder("jcmd", pid, "GC.run"), "");
    String heap = Pcarp.finish(new ProcessBuilder("jcmd", pid, "GC.heap_info"), "").out();
    List<Long> used =
        Pattern.compile("(?:generation|Metaspace).*? used ([0-9]+)K")
            .matcher(heap)
            .results()
            .map(match -> Long.valueOf(match.group(1)))
            .toList();
    System.out.printf(
        Locale.ROOT,
        "round %3d: %d threads, process %d MB, live heap %.1f MB, classes %.1f MB%n",
        round,
        Product.status(shell, "Threads"),
        Product.status(shell, "VmRSS") / 1024,
        used.get(1) / 1024.0,
        used.get(2) / 1024.0);
  }

  private static Path jar(String bundle) throws IOException {
    try (Stream<Path> jars = Files.list(Pcarp.INSTALLATION.resolve("bundles"))) {
      return jars.filter(jar -> String.valueOf(jar.getFileName()).startsWith(bundle + "-"))
          .findFirst()
          .orElseThrow();
    }
  }

  private static void expect(String output, String text) {
    if (!output.contains(text)) {
      throw new IllegalStateException("No \"" + text + "\" in:\n" + output);
    }
  }
}

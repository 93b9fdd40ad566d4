package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import pcarp.api.Plan;
import pcarp.benchmarks.ReferenceTable.Reference;

/**
 * The default strategy on capacitated arc routing, each instance in a new process, in turn with
 * Vidal's HGS-CARP.
 */
public final class ClassicalCarp {
  private ClassicalCarp() {}

  /**
   * The arguments are a table of graph, lower bound and best known cost; the folder of CARPLIB
   * files; the seconds for each; and the peer's program, {@code gencarp}.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Reference> references = ReferenceTable.read(Path.of(arguments[0]));
    double ours = 0;
    double theirs = 0;
    for (Reference reference : references) {
      Path file = Path.of(arguments[1], reference.name() + ".dat").toAbsolutePath();
      Plan plan;
      try (MeasuredShell shell = new MeasuredShell()) {
        plan = shell.solve(file, "--capacitated --time-limit " + arguments[2] + "s").orElseThrow();
      }
      double peer = new HgsCarp(Path.of(arguments[3]), 30).cost(file, arguments[2]);
      ours += reference.percentAbove(plan.objective()) / references.size();
      theirs += reference.percentAbove(peer) / references.size();
      System.out.printf(
          Locale.ROOT,
          "%s: best known %.0f, pcarp %.0f, bound %.0f, %.1f s, HGS-CARP %.0f%n",
          reference.name(),
          reference.cost(),
          plan.objective(),
          plan.bound().orElse(0),
          plan.origin().seconds(),
          peer);
    }
    System.out.printf(
        Locale.ROOT, "above the best known: pcarp %.3f %%, HGS-CARP %.3f %%%n", ours, theirs);
  }
}

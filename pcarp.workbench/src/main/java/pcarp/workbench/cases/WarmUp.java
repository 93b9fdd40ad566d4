package pcarp.workbench.cases;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import pcarp.api.Instance;
import pcarp.api.io.ReportParts;
import pcarp.lib.threads.Daemons;
import pcarp.workbench.store.Manifest;

/**
 * Does in the background what a planner is about to ask for, and saves nothing. Java takes several
 * times as long for its first runs of any code, which on a national network would be felt.
 */
public final class WarmUp {
  private static final int TRIAL_MOVES = 3;

  private final Services services;
  private final AtomicInteger mostEdgesTried = new AtomicInteger();

  WarmUp(Services services) {
    this.services = services;
  }

  /** Reads a case's plan, and draws its network. */
  public void opening(Case likely) {
    inBackground(
        () -> {
          Manifest manifest = likely.folder().manifest();
          if (manifest.current().isPresent()) {
            Shown shown = likely.plans().preview(manifest, notice -> {});
            shown.section("network", services.get(ReportParts.class));
          }
        });
  }

  /** Checks some moved shifts, unless that has been done on a network as large. */
  public void moves(Case open, Instance instance) {
    int edges = instance.edges().size();
    if (mostEdgesTried.getAndAccumulate(edges, Math::max) < edges) {
      inBackground(() -> tryMoves(open, instance.days()));
    }
  }

  /** It gives way as soon as the planner changes or plans the case. */
  private static void tryMoves(Case open, int days) {
    String version = String.valueOf(open.folder().manifest().version());
    for (int trial = 1; trial <= TRIAL_MOVES; trial++) {
      Manifest manifest = open.ready(version);
      String move = "--move=1:" + trial + "=1:" + (days - trial);
      open.edited(manifest, "A trial", manifest.state().withChanges(List.of(move)), notice -> {});
    }
  }

  private static void inBackground(Runnable work) {
    Daemons.start(
        "workbench-warm-up",
        () -> {
          try {
            work.run();
          } catch (RuntimeException | Error e) {
            // Nobody waits for this. A request that meets the same failure will report it.
          }
        });
  }
}

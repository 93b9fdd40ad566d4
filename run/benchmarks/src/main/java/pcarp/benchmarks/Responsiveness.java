package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** How soon the prompt appears, and how soon a time limit and Ctrl-C end a solve. */
public final class Responsiveness {
  private static final int STARTS = 7;
  private static final int LIMIT_SECONDS = 4;

  private Responsiveness() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Pcarp pcarp = Product.in(Files.createTempDirectory("pcarp-responsiveness"));
    starts(pcarp);
    if (List.of(arguments).contains("--starts-only")) {
      return;
    }
    try (Conversation shell = new Conversation(pcarp.command())) {
      for (String method :
          List.of(
              "e-rf-na", "mip --model 2016", "mip --solver scip", "mip --solver cpsat", "auto")) {
        stops(shell, "solve gdb8 " + method);
      }
    }
  }

  private static void starts(Pcarp pcarp) throws IOException, InterruptedException {
    List<Double> prompts = new ArrayList<>();
    List<Double> bare = new ArrayList<>();
    for (int start = 0; start < STARTS; start++) {
      long begun = System.nanoTime();
      try (Conversation terminal = Conversation.atTerminal(pcarp.command())) {
        terminal.await("g! ");
        prompts.add(Product.secondsSince(begun));
        terminal.type("exit\r");
        terminal.exitCode();
      }
      begun = System.nanoTime();
      Pcarp.finish(new ProcessBuilder("java", "-version"), "");
      bare.add(Product.secondsSince(begun));
    }
    System.out.printf(
        Locale.ROOT,
        "start to prompt: median %.2f s, worst %.2f s, %.0f times java -version%n",
        Product.median(prompts),
        Collections.max(prompts),
        Product.median(prompts) / Product.median(bare));
  }

  private static void stops(Conversation shell, String solve)
      throws IOException, InterruptedException {
    shell.ask("echo ready");
    long begun = System.nanoTime();
    String limited = shell.ask(solve + " --time-limit " + LIMIT_SECONDS);
    double overrun = Product.secondsSince(begun) - LIMIT_SECONDS;
    shell.type(solve + "\n");
    Thread.sleep(TimeUnit.SECONDS.toMillis(LIMIT_SECONDS));
    begun = System.nanoTime();
    shell.signal("INT");
    String interrupted = shell.ask("");
    System.out.printf(
        Locale.ROOT,
        "%-32s past its limit by %5.2f s (%s); Ctrl-C took %.2f s (%s)%n",
        solve,
        overrun,
        ending(limited),
        Product.secondsSince(begun),
        ending(interrupted));
  }

  private static String ending(String output) {
    return (output.contains("found by") ? "plan kept" : "no plan")
        + (output.contains("abandoned") ? ", solver abandoned" : "");
  }
}

package pcarp.shell.campaign;

import java.util.Optional;
import pcarp.bench.api.Campaigns;
import pcarp.lib.text.Words;
import pcarp.shell.session.Console;

/** Shows a line for each run that ends, and on a terminal a bar with the time left. */
public final class BenchProgress implements Campaigns.Watcher {
  private static final int WIDTH = 20;

  private final Console console;
  private String bar = "";

  public BenchProgress(Console console) {
    this.console = console;
  }

  @Override
  public void notice(String text) {
    console.notice(text);
  }

  @Override
  public void finished(String line) {
    console.notice(console.isLive() ? line : bar + "  " + line);
  }

  @Override
  public void progress(Campaigns.Progress progress) {
    int filled = (int) ((long) WIDTH * progress.done() / progress.total());
    Optional<String> left =
        progress.left().map(time -> ", " + Words.time(time).replace(".0", "") + " left");
    String marks = "#".repeat(filled) + ".".repeat(WIDTH - filled);
    bar = "[" + marks + "] " + progress.done() + "/" + progress.total() + left.orElse("");
    if (console.isLive()) {
      console.status(bar + "  " + progress.activity());
    }
  }
}

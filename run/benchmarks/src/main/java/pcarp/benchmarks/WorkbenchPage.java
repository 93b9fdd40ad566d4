package pcarp.benchmarks;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import pcarp.tests.Browser;
import pcarp.tests.Served;

/** How soon the workbench's page shows a large plan, another day of it, and what a move breaks. */
public final class WorkbenchPage {
  private static final int OPENINGS = 5;
  private static final int DAYS = 40;
  private static final int MOVES = 6;

  /** A planner takes at least so long to choose a shift. */
  private static final int CHOOSING_MILLIS = 1000;

  /** For how long a shift is held over its new place, where the page begins to check it. */
  private static final List<Integer> AIMING_MILLIS = List.of(0, 300);

  /**
   * Takes a step, and answers with the seconds to the first painted frame at which a test holds.
   */
  private static final String UNTIL_PAINTED =
      """
      const answer = arguments[arguments.length - 1];
      const press = key => document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      let start = performance.now();
      const step = async () => { %s };
      const look = () => requestAnimationFrame(() => setTimeout(%s ? () => answer((performance.now() - start) / 1000) : look));
      step().then(look);
      """;

  private final Browser browser;

  private WorkbenchPage(Browser browser) {
    this.browser = browser;
  }

  /** The argument is a saved plan, or an instance, which is first solved for 10 s. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("pcarp-page");
    try (Served server = Served.on(Product.in(folder), folder.resolve("cases"))) {
      server.call("POST", "api/cases", "{\"name\": \"year\"}");
      String saved =
          server.call(
              "PUT",
              "api/cases/year/files/year.json?role=track",
              BodyPublishers.ofFile(Path.of(arguments[0])));
      if (!saved.contains("\"draft\"")) {
        server.call("POST", "api/cases/year/job", "{\"options\": [\"--time-limit=10s\"]}");
        server.get("api/cases/year/job?wait=60");
      }
    }
    // The browser waits for a new process, so that the first opening has to read the plan.
    try (Browser browser = Browser.start().orElseThrow()) {
      for (int aiming : AIMING_MILLIS) {
        try (Served server = Served.on(Product.in(folder), folder.resolve("cases"))) {
          new WorkbenchPage(browser).measure(server.address() + "#/year/plan", aiming);
          server.call("PATCH", "api/cases/year", "{\"changes\": []}");
        }
      }
    }
  }

  private void measure(String address, int aiming) throws InterruptedException {
    print("opening at once after a start", List.of(open(address)));
    List<Double> moves = new ArrayList<>();
    for (int move = 1; move <= MOVES; move++) {
      moves.add(move(move, aiming));
    }
    print("the first move, put down after " + aiming + " ms", moves.subList(0, 1));
    print("later moves, put down after " + aiming + " ms", moves.subList(1, MOVES));
    List<Double> days = new ArrayList<>();
    for (int day = 0; day < DAYS; day++) {
      days.add(
          seconds(
              "document.getElementById('later').click()",
              "document.querySelector(`#duty0-${document.getElementById('day').value - 1}`)"));
    }
    print("a change of day, with its itineraries", days);
    List<Double> openings = new ArrayList<>();
    for (int again = 0; again < OPENINGS; again++) {
      openings.add(open(address));
    }
    print("later openings", openings);
  }

  private double open(String address) {
    browser.driver().get("about:blank");
    browser.driver().get(address);
    return seconds("start = 0", "document.querySelector('#timeline .shift')");
  }

  /** From putting the shift down until its check shows. */
  private double move(int number, int aiming) throws InterruptedException {
    browser.click("#timeline td.shift:not(.changed)");
    browser.type("m");
    Thread.sleep(CHOOSING_MILLIS);
    return seconds(
        "press('ArrowRight'); await new Promise(go => setTimeout(go, %d)); start = performance.now(); press('Enter')"
            .formatted(aiming),
        "document.querySelector('#changes.checked li:nth-child(" + number + ")')");
  }

  private double seconds(String step, String test) {
    Object seconds = browser.driver().executeAsyncScript(UNTIL_PAINTED.formatted(step, test));
    browser.settle();
    return Double.parseDouble(String.valueOf(seconds));
  }

  private static void print(String what, List<Double> seconds) {
    System.out.printf(
        Locale.ROOT,
        "%-40s median %.3f s, worst %.3f s, of %d%n",
        what,
        Product.median(seconds),
        Collections.max(seconds),
        seconds.size());
  }
}

package pcarp.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import pcarp.tests.Pcarp;
import pcarp.tests.Served;

/**
 * The workbench's API on one instance: its solve beside the shell's, its answers during that solve,
 * and the check of a moved shift. Takes the instance's file, and the seconds for each solve.
 */
public final class WorkbenchApi {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String CASE = "api/cases/railway";
  private static final int MOVES = 15;

  private WorkbenchApi() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path instance = Path.of(arguments[0]).toAbsolutePath();
    String limit = "--time-limit=" + (arguments.length > 1 ? arguments[1] : "60");
    Path folder = Files.createTempDirectory("pcarp-workbench");
    Pcarp pcarp = Product.in(folder);
    pcarp.run("solve", instance.toString(), limit, "--out", "shell.json");
    double inShell =
        JSON.readTree(folder.resolve("shell.json").toFile()).get("objective").asDouble();

    long begun = System.nanoTime();
    try (Served server = Served.on(pcarp, folder.resolve("cases"))) {
      System.out.printf(Locale.ROOT, "start to address: %.2f s%n", Product.secondsSince(begun));
      server.call("POST", "api/cases", "");
      server.call("PUT", CASE + "/files/track.json?role=track", BodyPublishers.ofFile(instance));
      double cost = solve(server, limit);
      System.out.printf(
          Locale.ROOT,
          "cost: %.0f through the API, %.0f in the shell (%+.2f%%)%n",
          cost,
          inShell,
          100 * (cost / inShell - 1));
      move(server);
      System.out.println(
          "peak memory: " + Product.status(server.process(), "VmHWM") / 1024 + " MB");
    }
  }

  /** Follows the job as the page does, twice a second. */
  private static double solve(Served server, String limit)
      throws IOException, InterruptedException {
    JsonNode job =
        JSON.readTree(server.call("POST", CASE + "/job", "{\"options\": [\"" + limit + "\"]}"));
    List<Double> answers = new ArrayList<>();
    while (job.get("state").asText().equals("running")) {
      Thread.sleep(500);
      long begun = System.nanoTime();
      job = JSON.readTree(server.get(CASE + "/job"));
      answers.add(Product.secondsSince(begun));
    }
    print("an answer during the solve", answers);
    return job.at("/best/cost").asDouble();
  }

  /** Moves shifts of the first vehicle to the next day, each from the plan as it was solved. */
  private static void move(Served server) throws IOException {
    JsonNode shifts =
        JSON.readTree(server.get(CASE + "/plans/current/downloads/json")).at("/routes/0/shifts");
    List<Double> checked = new ArrayList<>();
    List<Double> drawn = new ArrayList<>();
    for (int day = 1; day < shifts.size() && checked.size() < MOVES; day++) {
      if (!shifts.get(day - 1).isEmpty()) {
        long begun = System.nanoTime();
        server.call("PATCH", CASE, "{\"changes\": [\"--move=1:%d=1:%d\"]}".formatted(day, day + 1));
        server.get(CASE + "/plans/preview");
        checked.add(Product.secondsSince(begun));
        server.get(CASE + "/plans/preview/views/shifts");
        drawn.add(Product.secondsSince(begun));
      }
    }
    print("a moved shift, saved and checked", checked);
    print("the same, with the data for the map", drawn);
  }

  private static void print(String what, List<Double> seconds) {
    System.out.printf(
        Locale.ROOT,
        "%s: median %.3f s, first %.3f s, worst %.3f s of %d%n",
        what,
        Product.median(seconds),
        seconds.get(0),
        Collections.max(seconds),
        seconds.size());
  }
}

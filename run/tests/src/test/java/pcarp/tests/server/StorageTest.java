package pcarp.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;
import pcarp.tests.Served;

/** Whatever was shown as saved is there after a stop, a kill and a full disk. */
class StorageTest {
  @TempDir Path home;

  @Test
  void aKillAmidChangesLosesNoneThatWasAnsweredAndAStopKeepsTheBestPlan() throws Exception {
    Path cases = home.resolve("cases");
    String published;
    String busy;
    JsonNode shown;
    String plan;
    AtomicInteger answered = new AtomicInteger();
    try (Served server = Served.on(new Pcarp(home), cases)) {
      Api api = new Api(server);
      published = api.moorland();
      api.plan(published);
      api.post(published + "/publish");
      shown = api.change(published, "--off=Light:2027-03-02").ok();
      plan = server.get("api/" + published + "/plans/1/downloads/json");
      busy = api.create(Map.of());
      CompletableFuture<Void> uploads =
          CompletableFuture.runAsync(
              () -> {
                for (int count = 1; ; count++) {
                  api.send("PUT", busy + "/files/count.csv", String.valueOf(count)).ok();
                  answered.set(count);
                }
              });
      while (answered.get() < 60 && !uploads.isDone()) {
        Thread.sleep(1);
      }
      server.process().signal("KILL");
      uploads.exceptionally(cutOff -> null).join();
      server.process().exitCode();
    }

    double first;
    try (Served server = Served.on(new Pcarp(home), cases)) {
      Api api = new Api(server);
      assertThat(api.get(published)).isEqualTo(shown);
      assertThat(home.resolve(published).resolve("published/1.json")).hasContent(plan);
      assertThat(api.post(published + "/undo").get("changes")).isEmpty();
      assertThat(Integer.parseInt(server.get("api/" + busy + "/files/count.csv")))
          .isGreaterThanOrEqualTo(60)
          .isIn(answered.get(), answered.get() + 1);
      assertThat(home.resolve(busy).resolve("files").toFile().list())
          .as("only the steps that can be undone keep their files")
          .hasSizeLessThan(55);

      first = api.startAndAwaitPlan(api.create(Map.of("example", "Moorland", "name", "stopped")));
      server.process().signal("TERM");
      assertThat(server.process().exitCode()).isZero();
      assertThat(server.process().rest()).contains("stopped: the best plan so far is saved");
    }
    JsonNode draft = Api.parse(Files.readString(cases.resolve("stopped/drafts/2.json")));
    assertThat(draft.get("objective").asDouble()).isPositive().isLessThanOrEqualTo(first);
    assertThat(cases.resolve("stopped/case.json")).content().contains("drafts/2.json");
  }

  /** The process, with a file system of one megabyte in place of a folder. */
  private static ProcessBuilder onSmallDisk(ProcessBuilder product, Path folder) {
    String mount = "mount -t tmpfs -o size=1m tmpfs \"$0\" && exec \"$@\"";
    return product.command(
        Stream.concat(
                Stream.of("unshare", "-rm", "sh", "-c", mount, folder.toString()),
                product.command().stream())
            .toList());
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.sorted().toList();
    }
  }

  @Test
  void aFullDiskRefusesAChangeKeepsTheCaseAndLetsAPlanBeSavedLater() throws Exception {
    Path cases = Files.createDirectory(home.resolve("cases"));
    assumeTrue(
        Files.exists(Path.of("/usr/bin/unshare"))
            && Pcarp.finish(onSmallDisk(new ProcessBuilder("true"), cases), "").code() == 0,
        "needs unshare, to mount a small disk");
    ProcessBuilder product = new Pcarp(home).command("serve", "cases", "--port", "0");
    try (Served server = new Served(new Conversation(onSmallDisk(product, cases)))) {
      Api api = new Api(server);
      String path = api.moorland();
      api.plan(path);
      JsonNode shown = api.get(path);
      Path disk = Path.of("/proc/" + server.process().pid() + "/root" + cases);
      assertThatIOException()
          .isThrownBy(() -> Files.write(disk.resolve("filler"), new byte[2 << 20]));
      List<Path> before = files(disk);

      assertThat(api.send("PATCH", path, Map.of("name", "Other")).refusal(507))
          .contains("could not be saved", "No space left");
      api.send("PUT", path + "/files/moorland.xlsx", "other").refusal(507);
      api.send("POST", path + "/publish", "").refusal(507);
      api.send("POST", "cases", Map.of("example", "Moorland")).refusal(507);
      api.send("POST", "cases", "").refusal(507);
      api.send("POST", path + "/job", Api.QUICKLY).ok();
      JsonNode job = api.get(path + "/job?wait=60");
      assertThat(job.get("state").asText()).isEqualTo("failed");
      assertThat(job.at("/problem/message").asText()).contains("No space left");
      assertThat(api.get(path)).isEqualTo(shown);
      assertThat(files(disk)).isEqualTo(before);
      assertThat(server.get("api/" + path + "/plans/best/downloads/json")).contains("pcarp-plan/");

      Files.delete(disk.resolve("filler"));
      assertThat(api.send("DELETE", path + "/job", "").ok().get("state").asText())
          .isEqualTo("done");
      assertThat(api.get(path).at("/draft/file").asText()).isEqualTo("drafts/3.json");
    }
  }
}

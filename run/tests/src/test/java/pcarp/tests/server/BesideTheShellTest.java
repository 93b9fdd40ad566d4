package pcarp.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;
import pcarp.tests.Served;
import pcarp.tests.shell.RogueBundle;
import pcarp.tests.shell.Rogues;

/** The workbench as one bundle among the others, in a shell that goes on. */
class BesideTheShellTest {
  private static final String KEY = "a-key-that-outlasts-every-restart";

  @TempDir Path folder;

  private static Served serve(Conversation shell) throws Exception {
    shell.type("serve cases --port 0\n");
    return new Served(shell);
  }

  private static Path bundle(String name) throws Exception {
    try (Stream<Path> jars = Files.list(Pcarp.INSTALLATION.resolve("bundles"))) {
      return jars.filter(jar -> jar.getFileName().toString().startsWith(name + "-"))
          .findFirst()
          .orElseThrow();
    }
  }

  private static List<String> strategies(Api api) {
    return api.get("catalog").get("strategies").findValuesAsText("name");
  }

  @Test
  void itHasAPortOnlyWhileItServesAndSeesWhatIsDeployed() throws Exception {
    try (Conversation shell = new Conversation(new Pcarp(folder).with("PCARP_KEY", KEY).command());
        ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(shell.ask("lb -s")).contains("pcarp.workbench").doesNotContain("jetty");
      assertThat(shell.ask("serve cases --port " + taken.getLocalPort()))
          .contains("Cannot listen on port", "--port 0");
      assertThat(shell.ask("serve cases --origin plan.test")).contains("no web address");
      assertThat(ListeningSockets.of(shell)).isEmpty();

      Served server = serve(shell);
      assertThat(server.key()).isEqualTo(KEY);
      Api api = new Api(server);
      assertThat(shell.ask("serve other --port 0")).contains("already");
      assertThat(new Pcarp(folder).run("serve", "cases", "--port", "0").err())
          .contains("another workbench is serving it");
      assertThat(strategies(api)).contains("auto").doesNotContain("idles");
      shell.ask("deploy " + RogueBundle.write(folder, "idler", Rogues.Idling.class, Map.of()));
      assertThat(strategies(api)).contains("idles");
      shell.ask("deploy " + bundle("pcarp.engine"));
      String path = api.moorland();
      api.startAndAwaitPlan(path);

      assertThat(shell.ask("undeploy pcarp.workbench")).contains("is saved", "has stopped");
      assertThat(shell.ask("serve cases")).contains("No bundle offers the Workbench");
      shell.ask("deploy " + bundle("pcarp.workbench"));
      assertThat(ListeningSockets.of(shell)).isEmpty();
      String draft = new Api(serve(shell)).get(path).at("/draft/file").asText();
      assertThat(shell.ask("check " + path + "/" + draft)).containsPattern("verdict +valid");

      assertThat(shell.ask("serve --stop")).contains("has stopped");
      assertThat(ListeningSockets.of(shell)).isEmpty();
      serve(shell);
      shell.type("exit\n");
      shell.exitCode();
      assertThat(shell.rest()).contains("has stopped");
    }
  }
}

package pcarp.tests.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Pcarp;

class FetchTest {
  @TempDir Path folder;

  @Test
  void thePublishedGraphsPassTheirChecksumsAndThenReplaceTheStandIns() throws IOException {
    Optional<Path> graphs =
        Stream.of(System.getenv().getOrDefault("PCARP_DATA", "").split(File.pathSeparator, -1))
            .map(Pcarp.ROOT::resolve)
            .filter(data -> Files.exists(data.resolve("gdb23.dat")))
            .findFirst();
    assumeTrue(graphs.isPresent(), "it needs the gdb graphs in PCARP_DATA");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer mirror = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    mirror.createContext(
        "/Instances/CARP/",
        exchange -> {
          Path name = Path.of(exchange.getRequestURI().getPath()).getFileName();
          exchange.sendResponseHeaders(200, 0);
          Files.copy(graphs.get().resolve(name), exchange.getResponseBody());
          exchange.close();
        });
    mirror.start();
    try {
      Pcarp.Result result =
          new Pcarp(folder)
              .with("PCARP_HOME", folder.toString())
              .with("PCARP_DATA", "")
              .with("PCARP_FETCH_URL", "http://127.0.0.1:" + mirror.getAddress().getPort())
              .pipe("show gdb8", "fetch gdb", "show gdb19");
      assertThat(result.code()).as(result.err()).isZero();
      assertThat(result.out())
          .containsSubsequence("gdb8-like", "23 gdb graphs", "gdb19", "125")
          .doesNotContain("gdb19-like");
    } finally {
      mirror.stop(0);
    }
  }
}

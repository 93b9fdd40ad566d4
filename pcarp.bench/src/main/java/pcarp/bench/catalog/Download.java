package pcarp.bench.catalog;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import pcarp.api.PcarpException;
import pcarp.bench.api.BenchmarkGraphs;
import pcarp.bench.folder.Sha256;
import pcarp.lib.files.WholeFile;
import pcarp.lib.text.Words;

/** Fetches the graphs from where they are published. No other class uses the network. */
@Component
public final class Download implements BenchmarkGraphs {
  private static final String PUBLISHED =
      "https://raw.githubusercontent.com/vidalt/HGS-CARP/08fde6a5672c3814dca1b4450aa9e5968b1d273a";
  private static final int MAX_BYTES = 1 << 20;

  private final List<CatalogEntry> entries;
  private final Path cache;
  private final Duration patience;

  public Download() {
    this(CatalogEntry.all(), GraphFolders.ofUser().cache(), Duration.ofSeconds(15));
  }

  Download(List<CatalogEntry> entries, Path cache, Duration patience) {
    this.entries = entries;
    this.cache = cache;
    this.patience = patience;
  }

  @Override
  public String fetch(String family, Optional<String> base, Consumer<String> progress) {
    List<CatalogEntry> wanted = entries.stream().filter(e -> e.family().equals(family)).toList();
    if (wanted.isEmpty()) {
      List<String> families = entries.stream().map(CatalogEntry::family).distinct().toList();
      throw PcarpException.unknown(
          "set of graphs", family, families, "There are " + String.join(", ", families) + ".");
    }
    URI folder = folder(base.orElse(PUBLISHED));
    List<CatalogEntry> missing = wanted.stream().filter(entry -> !isCached(entry)).toList();
    if (!missing.isEmpty()) {
      HttpClient client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .followRedirects(HttpClient.Redirect.NORMAL)
              .build();
      for (CatalogEntry entry : missing) {
        keep(entry, get(client, folder.resolve(entry.graph()), entry.sha256()));
        progress.accept("Fetched " + entry.graph());
      }
    }
    return cache + " holds " + Words.count(wanted.size(), family + " graph") + ", checked.";
  }

  private static URI folder(String base) {
    try {
      URI folder = new URI(base.replaceFirst("/*$", "/Instances/CARP/"));
      HttpRequest.newBuilder(folder).build(); // refuses other schemes, and an address with no host
      return folder;
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw PcarpException.badInput(
          "\"" + base + "\" is not a web address. It must start with https:// or http://.", e);
    }
  }

  private boolean isCached(CatalogEntry entry) {
    try {
      return Sha256.of(Files.readAllBytes(cache.resolve(entry.graph()))).equals(entry.sha256());
    } catch (IOException e) {
      return false;
    }
  }

  private byte[] get(HttpClient client, URI address, String sha256) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> reply =
        client.sendAsync(
            HttpRequest.newBuilder(address).build(),
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                part -> part.filter(bytes -> body.size() < MAX_BYTES).ifPresent(body::writeBytes)));
    try {
      int status = reply.get(patience.toMillis(), TimeUnit.MILLISECONDS).statusCode();
      if (status != 200) {
        throw failure(address, "the server answered " + status, null);
      }
    } catch (TimeoutException e) {
      throw failure(address, "no whole answer came in " + Words.time(patience), e);
    } catch (ExecutionException e) {
      throw failure(address, why(requireNonNull(e.getCause()), body.size()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure(address, "it was interrupted", e);
    } finally {
      reply.cancel(true);
    }
    String found = Sha256.of(body.toByteArray());
    if (!found.equals(sha256)) {
      throw failure(address, "its SHA-256 checksum is " + found + ", not " + sha256, null);
    }
    return body.toByteArray();
  }

  private static String why(Throwable cause, int received) {
    if (cause instanceof ConnectException) {
      return "the server cannot be reached";
    }
    if (cause instanceof SSLException) {
      return "there is no secure connection (" + cause.getMessage() + ")";
    }
    return "the reply was cut off after " + Words.count(received, "byte");
  }

  private void keep(CatalogEntry entry, byte[] graph) {
    try {
      Files.createDirectories(cache);
    } catch (IOException e) {
      throw PcarpException.badInput(
          "Cannot make " + cache + ": " + Words.cause(e) + ". Set PCARP_HOME to another place.", e);
    }
    WholeFile.write(cache.resolve(entry.graph()), out -> out.write(graph));
  }

  private static PcarpException failure(URI address, String reason, @Nullable Throwable cause) {
    return PcarpException.badInput(
        "Cannot fetch %s: %s. Nothing of it was kept. Try again, name a mirror with --from, or set PCARP_DATA to a folder that holds the graphs."
            .formatted(address, reason),
        cause);
  }
}

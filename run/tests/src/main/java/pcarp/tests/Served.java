package pcarp.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;

/** A workbench in a process of the product, and a client of its API. Closing kills the process. */
public final class Served implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final Conversation process;
  private final URI address;

  /** Waits until a process prints its address. */
  public Served(Conversation process) throws InterruptedException {
    this.process = process;
    String printed = process.await("http://\\S+\\?key=\\S+\\s");
    address = URI.create(printed.substring(printed.lastIndexOf("http://")).strip());
  }

  /** Serves a folder on a free port. */
  public static Served on(Pcarp product, Path folder) throws IOException, InterruptedException {
    return new Served(new Conversation(product.command("serve", folder.toString(), "--port", "0")));
  }

  public Conversation process() {
    return process;
  }

  /** What a browser opens. */
  public URI address() {
    return address;
  }

  public String key() {
    return address.getQuery().substring("key=".length());
  }

  /** With the key, and for whichever version of a case. */
  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://" + address.getAuthority() + "/" + path))
        .timeout(Duration.ofSeconds(Pcarp.PATIENCE_SECONDS))
        .header("Authorization", "Bearer " + key())
        .header("If-Match", "*");
  }

  public HttpResponse<byte[]> send(HttpRequest.Builder request) {
    try {
      return CLIENT.send(request.build(), BodyHandlers.ofByteArray());
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The text of an answer, which must be a success. */
  public String call(String method, String path, BodyPublisher body) {
    HttpResponse<byte[]> answer = send(request(path).method(method, body));
    String text = new String(answer.body(), UTF_8);
    if (answer.statusCode() >= 300) {
      throw new AssertionError(method + " " + path + ": " + answer.statusCode() + " " + text);
    }
    return text;
  }

  public String call(String method, String path, String body) {
    return call(method, path, BodyPublishers.ofString(body));
  }

  public String get(String path) {
    return call("GET", path, BodyPublishers.noBody());
  }

  @Override
  public void close() {
    process.close();
  }
}

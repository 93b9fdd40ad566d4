package pcarp.tests.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pcarp.tests.Served;

/** A client that holds every answer against the schema which the server publishes for it. */
final class Api {
  /** The same plan on every machine, and at once. */
  static final Map<String, Object> QUICKLY =
      Map.of("strategy", "search", "options", List.of("--iterations=300", "--threads=1"));

  /** On Moorland, which has a gap to its bound, this goes on until it is stopped. */
  static final Map<String, Object> ENDLESSLY =
      Map.of("strategy", "search", "options", List.of("--time-limit=1h", "--threads=1"));

  private static final ObjectMapper JSON = new ObjectMapper();

  record Answer(int status, JsonNode json) {
    JsonNode ok() {
      assertThat(status).as("%s", json).isLessThan(300);
      return json;
    }

    String refusal(int expected) {
      assertThat(status).as("%s", json).isEqualTo(expected);
      return json.get("message").asText();
    }
  }

  private final Served server;
  private final JsonNode document;

  Api(Served server) {
    this.server = server;
    document = parse(server.get("openapi.json"));
  }

  static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  /** A body is sent as it is if it is text or bytes, and otherwise as JSON. */
  Answer send(String method, String path, Object body, String version) {
    byte[] bytes =
        body instanceof byte[] raw
            ? raw
            : (body instanceof String text ? text : JSON.valueToTree(body).toString())
                .getBytes(UTF_8);
    return send(
        server
            .request("api/" + path)
            .setHeader("If-Match", version)
            .method(method, BodyPublishers.ofByteArray(bytes)));
  }

  Answer send(String method, String path, Object body) {
    return send(method, path, body, "*");
  }

  Answer send(HttpRequest.Builder request) {
    HttpResponse<byte[]> response = server.send(request);
    Answer answer = new Answer(response.statusCode(), parse(new String(response.body(), UTF_8)));
    if (answer.status >= 300) {
      conforms(answer.json, document.at("/components/schemas/Problem"));
    } else if (response.body().length > 0) {
      conforms(answer.json, schema(response));
    }
    return answer;
  }

  private JsonNode schema(HttpResponse<?> response) {
    String path = response.uri().getRawPath();
    return document
        .get("paths")
        .propertyStream()
        .filter(entry -> path.matches(entry.getKey().replaceAll("\\{\\w+}", "[^/]+")))
        .findFirst()
        .orElseThrow()
        .getValue()
        .get(response.request().method().toLowerCase(Locale.ROOT))
        .at("/responses/" + response.statusCode() + "/content/application~1json/schema");
  }

  private void conforms(JsonNode value, JsonNode given) {
    JsonNode schema =
        given.has("$ref") ? document.at(given.get("$ref").asText().substring(1)) : given;
    assertThat(value.getNodeType().name())
        .as("%s, as %s", value, schema)
        .isEqualToIgnoringCase(schema.path("type").asText().replace("integer", "number"));
    assertThat(texts(schema.path("required"))).allMatch(value::has);
    if (value.isArray()) {
      value.forEach(item -> conforms(item, schema.get("items")));
    }
    value.forEachEntry((name, field) -> conforms(field, schema.path("properties").path(name)));
  }

  JsonNode get(String path) {
    return send("GET", path, "").ok();
  }

  JsonNode post(String path) {
    return send("POST", path, "").ok();
  }

  /** The path of a new case. */
  String create(Map<String, String> order) {
    return "cases/" + send("POST", "cases", order).ok().get("id").asText();
  }

  String moorland() {
    return create(Map.of("example", "Moorland"));
  }

  Answer change(String path, String... changes) {
    return send("PATCH", path, Map.of("changes", List.of(changes)));
  }

  /** Runs a job to its end, and returns the figures of its plan. */
  JsonNode plan(String path) {
    send("POST", path + "/job", QUICKLY).ok();
    JsonNode job = get(path + "/job?wait=60");
    assertThat(job.get("state").asText()).as("%s", job).isEqualTo("done");
    return job.get("best");
  }

  /** Starts a job that does not end by itself, and returns its first cost. */
  double startAndAwaitPlan(String path) throws InterruptedException {
    JsonNode job = send("POST", path + "/job", ENDLESSLY).ok();
    while (!job.has("best")) {
      assertThat(job.get("state").asText()).isEqualTo("running");
      Thread.sleep(50);
      job = get(path + "/job");
    }
    return job.at("/best/cost").asDouble();
  }
}

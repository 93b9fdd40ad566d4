package pcarp.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static pcarp.workbench.http.Refusal.Status.BAD_REQUEST;
import static pcarp.workbench.http.Refusal.Status.CONTENT_TOO_LARGE;
import static pcarp.workbench.http.Refusal.Status.PRECONDITION_REQUIRED;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A request that the guard has let in. */
public final class Request {
  /** As large as a plan's file may be. */
  public static final int MOST_UPLOAD_BYTES = 200_000_000;

  private static final int MOST_JSON_BYTES = 20_000_000;

  private final HttpServletRequest http;
  private final Map<String, String> parameters;
  private final List<String> notices;

  Request(HttpServletRequest http, Map<String, String> parameters, List<String> notices) {
    this.http = http;
    this.parameters = parameters;
    this.notices = notices;
  }

  /** What the path has in place of a name in its template. */
  public String path(String name) {
    return requireNonNull(parameters.get(name));
  }

  /** The servlet's own parameters would eat a body that is sent as a form, as curl sends any. */
  public List<String> queries(String name) {
    try {
      return Stream.ofNullable(http.getQueryString())
          .flatMap(query -> Arrays.stream(query.split("&")))
          .filter(pair -> pair.startsWith(name + "="))
          .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
          .toList();
    } catch (IllegalArgumentException e) {
      throw BAD_REQUEST.because("The value of " + name + " has a stray %. Write one as %25.");
    }
  }

  public Optional<String> query(String name) {
    return queries(name).stream().findFirst();
  }

  /** The version of a case that the client has seen, or {@code *} for any. */
  public String version() {
    String header = http.getHeader("If-Match");
    if (header == null) {
      throw PRECONDITION_REQUIRED.because(
          "A change needs the header If-Match, with the version of the case or with *.");
    }
    return header.replace("\"", "").strip();
  }

  /** What is added here goes with the answer if the request fails. */
  public List<String> notices() {
    return notices;
  }

  /** The body, where none counts as an empty object. */
  public <T> T json(Class<T> type) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    copy(body, MOST_JSON_BYTES);
    try {
      return Json.read(body.size() == 0 ? "{}".getBytes(UTF_8) : body.toByteArray(), type);
    } catch (JsonProcessingException e) {
      throw BAD_REQUEST.because(
          "The body is not the JSON that /openapi.json describes: " + Json.cause(e) + ".");
    }
  }

  public void upload(OutputStream out) throws IOException {
    copy(out, MOST_UPLOAD_BYTES);
  }

  private void copy(OutputStream out, int most) throws IOException {
    requireAtMost(most, http.getContentLengthLong());
    InputStream in = http.getInputStream();
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      size += count;
      requireAtMost(most, size);
      out.write(buffer, 0, count);
    }
  }

  private static void requireAtMost(int most, long size) {
    if (size > most) {
      throw CONTENT_TOO_LARGE.because(
          "This is larger than the limit of " + most / 1_000_000 + " MB.");
    }
  }
}

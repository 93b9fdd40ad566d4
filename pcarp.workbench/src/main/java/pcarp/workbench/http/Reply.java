package pcarp.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Map;
import pcarp.lib.files.WholeFile;

/** The answer to a request, but for its status. */
public record Reply(Map<String, String> headers, WholeFile.Content content) {
  public static final Reply NOTHING = new Reply(Map.of(), out -> {});

  private static final String CONTENT_TYPE = "Content-Type";
  private static final String BYTES = "application/octet-stream";
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "txt", "text/plain; charset=utf-8",
          "svg", "image/svg+xml",
          "json", "application/json");

  public static Reply json(Object value) {
    return of("json", out -> Json.write(value, out));
  }

  public static Reply text(String extension, String text) {
    return of(extension, out -> out.write(text.getBytes(UTF_8)));
  }

  /** With the type of a file that has this extension. */
  public static Reply of(String extension, WholeFile.Content content) {
    return new Reply(Map.of(CONTENT_TYPE, TYPES.getOrDefault(extension, BYTES)), content);
  }

  /** A file to save. A browser never shows it as a page of ours, whatever it holds. */
  public static Reply download(String name, WholeFile.Content content) {
    String disposition =
        "attachment; filename=\"%s\"; filename*=UTF-8''%s"
            .formatted(
                name.replaceAll("[^\\w .-]", "_"),
                URLEncoder.encode(name, UTF_8).replace("+", "%20"));
    return new Reply(Map.of(CONTENT_TYPE, BYTES, "Content-Disposition", disposition), content);
  }

  void send(int status, HttpServletResponse response) throws IOException {
    response.setStatus(status);
    headers.forEach(response::setHeader);
    content.writeTo(response.getOutputStream());
  }
}

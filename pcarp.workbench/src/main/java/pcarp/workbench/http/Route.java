package pcarp.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What answers one method at one path.
 *
 * @param template such as {@code /api/cases/{id}}
 * @param status that of a success
 */
public record Route(String method, String template, int status, Handler handler) {
  /** Does the work of a request. */
  @FunctionalInterface
  public interface Handler {
    Reply handle(Request request) throws IOException;
  }

  /** What a path has in place of the template's names, if it fits. */
  Optional<Map<String, String>> parameters(String path) {
    String[] wanted = template.split("/", -1);
    String[] given = path.split("/", -1);
    if (wanted.length != given.length) {
      return Optional.empty();
    }
    Map<String, String> parameters = new HashMap<>();
    for (int index = 0; index < wanted.length; index++) {
      if (wanted[index].startsWith("{")) {
        parameters.put(wanted[index].replaceAll("[{}]", ""), decoded(given[index]));
      } else if (!wanted[index].equals(given[index])) {
        return Optional.empty();
      }
    }
    return Optional.of(parameters);
  }

  private static String decoded(String segment) {
    return URLDecoder.decode(segment.replace("+", "%2B"), UTF_8);
  }
}

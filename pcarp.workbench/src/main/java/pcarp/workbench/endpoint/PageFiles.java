package pcarp.workbench.endpoint;

import static pcarp.workbench.http.Refusal.Status.NOT_FOUND;

import java.io.IOException;
import java.io.InputStream;
import pcarp.api.io.ReportParts;
import pcarp.workbench.cases.Services;
import pcarp.workbench.http.Reply;

/** The page's own files, and the two that it shares with the report. */
record PageFiles(Services services) {
  Reply file(String name) throws IOException {
    if (name.equals("report.js")) {
      return Reply.text("js", services.get(ReportParts.class).script());
    }
    if (name.equals("report.css")) {
      return Reply.text("css", services.get(ReportParts.class).style());
    }
    if (!name.matches("[\\w-]+\\.[a-z]+")) {
      throw NOT_FOUND.because("The page has no such file.");
    }
    byte[] content = resource("page/" + name);
    return Reply.of(name.substring(name.indexOf('.') + 1), out -> out.write(content));
  }

  static byte[] resource(String path) throws IOException {
    try (InputStream in = PageFiles.class.getResourceAsStream("/" + path)) {
      if (in == null) {
        throw NOT_FOUND.because("The page has no such file.");
      }
      return in.readAllBytes();
    }
  }
}

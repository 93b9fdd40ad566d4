package pcarp.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import pcarp.lib.page.Html;

/**
 * A page that needs no other file and no network, as it is written. Whatever fills a template is
 * escaped, so users' text stays text. A table of the class {@code data} sorts by its headings.
 */
public final class Page {
  /** The scripts that the report shares with other pages, in the order in which they run. */
  private static final String SHARED_SCRIPT =
      resources(
          "dom.js",
          "plan.js",
          "view.js",
          "names.js",
          "globe.js",
          "map.js",
          "day.js",
          "search.js",
          "tables.js",
          "print.js",
          "section.js");

  static final String SCRIPT = SHARED_SCRIPT + resources("start.js");
  static final String MODULE = SHARED_SCRIPT + resources("exports.js");
  static final String STYLE = resources("report.css", "map.css", "print.css");

  private final Writer out;

  /** A part of some other page, and so without a head. */
  Page(Writer out) {
    this.out = out;
  }

  /** Writes all that comes before the body's content. */
  public Page(OutputStream file, String title) throws IOException {
    this(new BufferedWriter(new OutputStreamWriter(file, UTF_8)));
    add(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{}'">
        <title>{}</title>
        """,
        hash(SCRIPT),
        title);
    add("<style>" + STYLE + "</style></head><body>\n");
  }

  /** Writes markup of our own, with each {@code {}} replaced by a value. */
  public void add(String template, Object... values) throws IOException {
    int done = 0;
    for (Object value : values) {
      int hole = template.indexOf("{}", done);
      out.append(template, done, hole).write(Html.text(value.toString()));
      done = hole + 2;
    }
    out.append(template, done, template.length());
  }

  /** Writes a remark under what precedes it, if there is any. */
  void note(String text) throws IOException {
    if (!text.isEmpty()) {
      add(" <small>{}</small>", text);
    }
  }

  /** Ends the page, and leaves the stream open. */
  public void finish() throws IOException {
    add("<script type=\"module\">" + SCRIPT + "</script></body></html>\n");
    out.flush();
  }

  static String resources(String... names) {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name))) {
        text.append(new String(in.readAllBytes(), UTF_8).replace("\r", ""));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return text.toString();
  }

  /** The page's policy lets this one script run, and no other. */
  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256.", e);
    }
  }
}

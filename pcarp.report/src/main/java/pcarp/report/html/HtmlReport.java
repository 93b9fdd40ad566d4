package pcarp.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Feature;
import pcarp.api.Plan;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Named;
import pcarp.report.rota.Rota;
import pcarp.report.rota.Summary;
import pcarp.report.rota.WritableFeatures;

/** Writes a plan as one page that needs no other file and no network. */
@Component
@Named(value = "html", description = "a report to read, print and hand out")
public final class HtmlReport implements PlanWriter {
  @Override
  public Set<Feature> features() {
    return WritableFeatures.ALL;
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    Rota rota = new Rota(plan);
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    Page page = new Page(text);
    String script =
        joined(
            "plan.js",
            "view.js",
            "names.js",
            "globe.js",
            "map.js",
            "day.js",
            "search.js",
            "tables.js",
            "start.js");
    String style = joined("report.css", "map.css", "print.css");
    String name = plan.instance().name();
    page.add(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{}'">
        <title>Inspection plan: {}</title>
        """,
        hash(script),
        name);
    page.add("<style>" + style + "</style></head><body>\n");
    page.add(
        """
        <header><div><h1>Inspection plan: {}</h1><p>{}</p></div>
        <nav><a href="#network">Network</a><a href="#vehicles">Vehicles</a>\
        <a href="#edges">Edges</a><a href="#progress">Cost against time</a></nav></header><main>
        """,
        name,
        new Summary(plan).size());
    SummarySection summary = new SummarySection(plan, rota, page);
    summary.figures();
    new NetworkSection(plan, rota, page).write();
    summary.facts();
    new VehiclesSection(plan, rota, page).write();
    new EdgesSection(plan, rota, page).write();
    new ProgressSection(plan, page).write();
    page.add("</main><script type=\"module\">" + script + "</script></body></html>\n");
    text.flush();
  }

  private static String joined(String... resources) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String resource : resources) {
      text.append(Page.resource(resource));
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

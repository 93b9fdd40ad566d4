package pcarp.report.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.analysis.Rotas;
import pcarp.api.io.PlanWriter;
import pcarp.api.io.ReportParts;
import pcarp.api.plugin.Named;
import pcarp.report.layout.Drawings;
import pcarp.report.rota.RotaText;
import pcarp.report.rota.Summary;
import pcarp.report.rota.WritableFeatures;

/** Writes a plan as one {@link Page}. */
@Component
@Named(value = "html", description = "a report to read, print and hand out")
public final class HtmlReport implements PlanWriter {
  private final Rotas rotas;

  @Activate
  public HtmlReport(@Reference Rotas rotas) {
    this.rotas = rotas;
  }

  @Override
  public Set<Feature> features() {
    return WritableFeatures.ALL;
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    RotaText text = new RotaText(rotas.of(plan));
    Instance instance = plan.instance();
    Page page = new Page(out, "Inspection plan: " + instance.name());
    page.add(
        """
        <header><h1><span>Inspection plan</span> {}</h1>
        <nav><a href="#network">Map</a><a href="#fleet">Fleet</a><a href="#vehicles">Rotas</a>\
        <a href="#edges">Track</a><a href="#facts">Rules</a><a href="#progress">Cost against time</a></nav>
        <p>{}{}</p></header><main>
        """,
        instance.name(),
        text.hasDates() ? text.day(0) + " to " + text.day(instance.days() - 1) + " · " : "",
        new Summary(plan).size());
    for (String section : ReportParts.SECTIONS) {
      new Sections(text, new Drawings(), page).write(section);
    }
    page.add("</main>");
    page.finish();
  }
}

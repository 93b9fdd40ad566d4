package pcarp.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Rotas;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Named;
import pcarp.lib.text.Words;
import pcarp.report.rota.RotaText;
import pcarp.report.rota.WritableFeatures;
import pcarp.report.sheet.DutySheets;
import pcarp.report.sheet.EdgesSheet;
import pcarp.report.sheet.SheetTable;
import pcarp.report.sheet.SummarySheet;

/** Writes a workbook with sheets for the summary, the vehicles' days or shifts, and the edges. */
@Component
@Named(value = "xlsx", description = "the rota as a workbook")
public final class XlsxRota implements PlanWriter {
  private final Rotas rotas;

  @Activate
  public XlsxRota(@Reference Rotas rotas) {
    this.rotas = rotas;
  }

  @Override
  public Set<Feature> features() {
    return WritableFeatures.ALL;
  }

  @Override
  public Optional<String> whyUnwritable(Instance instance) {
    long rows = Math.max((long) instance.vehicles() * instance.days(), EdgesSheet.rows(instance));
    return rows > SheetTable.MAX_ROWS
        ? Optional.of(
            "The rota has " + Words.count(rows, "row") + ", more than a sheet holds. Try .csv.")
        : Optional.empty();
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    RotaText text = new RotaText(rotas.of(plan));
    Instance instance = plan.instance();
    Optional<String> refusal = whyUnwritable(instance);
    if (refusal.isPresent()) {
      throw PcarpException.badInput(refusal.get());
    }
    int longestName =
        Stream.concat(
                IntStream.range(0, instance.nodes().size()).mapToObj(instance::label),
                text.rota().crews().stream().map(Crew::title))
            .mapToInt(String::length)
            .reduce(8, Math::max);
    int nameWidth = 2 + Math.min(40, longestName);
    Workbook book = new Workbook(out, "pcarp", null);
    SummarySheet.write(text, book);
    new DutySheets(text, book, nameWidth).write();
    EdgesSheet.write(text, book, nameWidth);
    SummarySheet.workload(text, book, nameWidth);
    if (text.dues().hasTotals()) {
      SummarySheet.programmes(text, book, nameWidth);
    }
    book.finish();
  }
}

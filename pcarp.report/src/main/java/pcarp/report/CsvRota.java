package pcarp.report;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Crossing;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Work;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Named;
import pcarp.lib.page.Csv;
import pcarp.lib.text.Words;
import pcarp.report.rota.RotaText;
import pcarp.report.rota.WritableFeatures;

/** Writes the rota as CSV, with a row for each vehicle and day, or in shifts for each crossing. */
@Component
@Named(
    value = "csv",
    description = "the rota, a row for each vehicle and day, or each crossing of a shift")
public final class CsvRota implements PlanWriter {
  private static final String HEADER = "vehicle,day,date,action,from,to,edge,cost";
  private static final String SHIFT_HEADER = ",time,shift_from,shift_to,shift_time";

  @Override
  public Set<Feature> features() {
    return WritableFeatures.ALL;
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    Rota rota = Rota.of(plan);
    List<Crew> crews = rota.crews();
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    // Excel garbles accents without the mark, and some scripts trip on it, so it is there on need.
    Instance instance = plan.instance();
    if (!Stream.concat(
            crews.stream().map(Crew::title),
            IntStream.range(0, instance.edges().size())
                .mapToObj(edge -> instance.edges().get(edge).id() + instance.edgeLabel(edge)))
        .allMatch(US_ASCII.newEncoder()::canEncode)) {
      text.write('\uFEFF');
    }
    boolean marksChanges = !instance.baseline().isEmpty();
    text.write(
        HEADER
            + (instance.inShifts() ? SHIFT_HEADER : "")
            + (marksChanges ? ",changed" : "")
            + "\r\n");
    for (Duty duty : rota.duties()) {
      rows(duty, instance.inShifts(), marksChanges, text);
    }
    text.flush();
  }

  /**
   * A row for each crossing and reversal, or one for the rest. In shifts, each repeats the day's
   * ends and time.
   */
  private static void rows(Duty duty, boolean inShifts, boolean marksChanges, Writer text)
      throws IOException {
    String vehicle = Csv.cell(RotaText.vehicle(duty.crew()).toString());
    String before =
        vehicle
            + ","
            + (duty.day() + 1)
            + ","
            + duty.date().map(LocalDate::toString).orElse("")
            + ",";
    String after =
        (inShifts ? "," + Csv.row(List.of(duty.from(), duty.to(), time(duty.work().time()))) : "")
            + (marksChanges ? (duty.isChanged() ? ",yes" : ",no") : "")
            + "\r\n";
    if (duty.isRest()) {
      String cells = Csv.row(List.of("rest", duty.from(), duty.to(), "", "0"));
      text.write(before + cells + (inShifts ? ",0" : "") + after);
    }
    for (Crossing crossing : duty.crossings()) {
      if (crossing.reversal().isPresent()) {
        Work work = crossing.reversal().get();
        List<String> cells =
            List.of(
                RotaText.REVERSE,
                crossing.from(),
                crossing.from(),
                "",
                Words.exact(work.travel()),
                time(work.time()));
        text.write(before + Csv.row(cells) + after);
      }
      String action = inShifts ? RotaText.action(crossing.inspects()) : "cross";
      String cost = Words.exact(crossing.work().travel());
      String cells =
          Csv.row(List.of(action, crossing.from(), crossing.to(), crossing.edge().id(), cost));
      text.write(before + cells + (inShifts ? "," + time(crossing.work().time()) : "") + after);
    }
  }

  /** Without the last digits, which are only the rounding of a time worked out from a speed. */
  private static String time(double value) {
    return Words.exact(new BigDecimal(value, new MathContext(14)).doubleValue());
  }
}

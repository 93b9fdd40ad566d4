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
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Vehicle;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Named;
import pcarp.lib.page.Csv;
import pcarp.lib.text.Words;
import pcarp.report.rota.Duty;
import pcarp.report.rota.Rota;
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
    Rota rota = new Rota(plan);
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    // Excel garbles accents without the mark, and some scripts trip on it, so it is there on need.
    Instance instance = plan.instance();
    if (!Stream.concat(
            instance.fleet().stream().map(Vehicle::name),
            IntStream.range(0, instance.edges().size())
                .mapToObj(edge -> instance.edges().get(edge).id() + instance.edgeLabel(edge)))
        .allMatch(US_ASCII.newEncoder()::canEncode)) {
      text.write('\uFEFF');
    }
    boolean inShifts = instance.inShifts();
    text.write(
        HEADER + (inShifts ? SHIFT_HEADER : "") + (rota.hasBaseline() ? ",changed" : "") + "\r\n");
    for (int vehicle = 0; vehicle < plan.routes().size(); vehicle++) {
      for (Duty duty : rota.duties(vehicle)) {
        if (inShifts) {
          shift(duty, rota.hasBaseline(), text);
        } else {
          String edge = duty.edge().map(Edge::id).orElse("");
          text.write(
              when(duty)
                  + ","
                  + what(duty.action(), duty.from(), duty.to(), edge, duty.cost())
                  + "\r\n");
        }
      }
    }
    text.flush();
  }

  /** A row for each crossing, or one for the rest. Each repeats the shift's ends and time. */
  private static void shift(Duty duty, boolean marksChanges, Writer text) throws IOException {
    String before = when(duty) + ",";
    String after =
        ","
            + Csv.row(List.of(duty.from(), duty.to(), time(duty.time())))
            + (marksChanges ? (duty.changed() ? ",yes" : ",no") : "")
            + "\r\n";
    if (duty.isRest()) {
      text.write(before + what(duty.action(), duty.from(), duty.to(), "", 0) + ",0" + after);
    }
    for (Duty.Crossing crossing : duty.crossings()) {
      String cells =
          what(
              crossing.action(),
              crossing.from(),
              crossing.to(),
              crossing.edge().id(),
              crossing.cost());
      text.write(before + cells + "," + time(crossing.time()) + after);
    }
  }

  private static String when(Duty duty) {
    return Csv.cell(duty.vehicle().cell().toString())
        + ","
        + duty.day()
        + ","
        + duty.date().map(LocalDate::toString).orElse("");
  }

  private static String what(String action, String from, String to, String edge, double cost) {
    return Csv.row(List.of(action, from, to, edge, Words.exact(cost)));
  }

  /** Without the last digits, which are only the rounding of a time worked out from a speed. */
  private static String time(double value) {
    return Words.exact(new BigDecimal(value, new MathContext(14)).doubleValue());
  }
}

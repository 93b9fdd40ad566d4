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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Crossing;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Work;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Named;
import pcarp.lib.notation.RotaCells;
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
  /**
   * What a row tells of.
   *
   * @param crossing none for a rest or a reversal
   */
  private record Step(
      String action, String from, String to, Work work, Optional<Crossing> crossing) {}

  /** A day, with what each of its rows repeats. */
  private record Day(Duty duty, String date, String from, String to, String time, String changed) {
    Day(Duty duty) {
      this(
          duty,
          duty.date().map(LocalDate::toString).orElse(""),
          duty.from(),
          duty.to(),
          CsvRota.time(duty.work().time()),
          yesOrNo(duty.isChanged()));
    }
  }

  @Override
  public Set<Feature> features() {
    return WritableFeatures.ALL;
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    Rota rota = Rota.of(plan);
    Instance instance = plan.instance();
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    // Excel garbles accents without the mark, and some scripts trip on it, so it is there on need.
    if (!names(rota).allMatch(US_ASCII.newEncoder()::canEncode)) {
      text.write('\uFEFF');
    }
    Map<String, BiFunction<Day, Step, String>> columns = columns(instance);
    text.write(String.join(",", columns.keySet()) + "\r\n");
    for (Duty duty : rota.duties()) {
      Day day = new Day(duty);
      for (Step step : steps(duty, instance.inShifts())) {
        text.write(Csv.row(columns.values().stream().map(each -> each.apply(day, step)).toList()));
        text.write("\r\n");
      }
    }
    text.flush();
  }

  private static Stream<String> names(Rota rota) {
    Instance instance = rota.plan().instance();
    return Stream.of(
            rota.crews().stream().map(Crew::title),
            instance.requirements().stream().map(due -> due.programme() + due.name()),
            IntStream.range(0, instance.edges().size())
                .mapToObj(edge -> instance.edges().get(edge).id() + instance.edgeLabel(edge)))
        .flatMap(names -> names);
  }

  /** By their headers. Programs rely on these, so only a new kind of rule may bring a new one. */
  private static Map<String, BiFunction<Day, Step, String>> columns(Instance instance) {
    Map<String, BiFunction<Day, Step, String>> columns = new LinkedHashMap<>();
    columns.put("vehicle", (day, step) -> RotaText.vehicle(day.duty.crew()).toString());
    columns.put("day", (day, step) -> String.valueOf(day.duty.day() + 1));
    columns.put("date", (day, step) -> day.date);
    columns.put("action", (day, step) -> step.action);
    columns.put("from", (day, step) -> step.from);
    columns.put("to", (day, step) -> step.to);
    columns.put("edge", (day, step) -> step.crossing.map(each -> each.edge().id()).orElse(""));
    columns.put("cost", (day, step) -> Words.exact(step.work.cost()));
    if (instance.inShifts()) {
      columns.put("time", (day, step) -> time(step.work.time()));
      columns.put("shift_from", (day, step) -> day.from);
      columns.put("shift_to", (day, step) -> day.to);
      columns.put("shift_time", (day, step) -> day.time);
    }
    if (instance.features().contains(Feature.PINS)) {
      columns.put("pinned", (day, step) -> yesOrNo(day.duty.isPinned()));
    }
    if (RotaCells.hasProgrammes(instance)) {
      columns.put("programme", (day, step) -> recorded(step).map(RotaCells::programmes).orElse(""));
    }
    if (RotaCells.hasRecords(instance)) {
      columns.put("records", (day, step) -> recorded(step).map(RotaCells::records).orElse(""));
    }
    if (!instance.baseline().isEmpty()) {
      columns.put("changed", (day, step) -> day.changed);
    }
    return columns;
  }

  private static List<Step> steps(Duty duty, boolean inShifts) {
    List<Step> steps = new ArrayList<>();
    if (duty.isRest()) {
      steps.add(new Step("rest", duty.from(), duty.to(), duty.work(), Optional.empty()));
    }
    for (Crossing crossing : duty.crossings()) {
      String from = crossing.from();
      crossing
          .reversal()
          .ifPresent(
              work -> steps.add(new Step(RotaText.REVERSE, from, from, work, Optional.empty())));
      String action = inShifts ? RotaText.action(crossing.inspects()) : "cross";
      steps.add(new Step(action, from, crossing.to(), crossing.work(), Optional.of(crossing)));
    }
    return steps;
  }

  private static Optional<List<Requirement>> recorded(Step step) {
    return step.crossing.filter(Crossing::inspects).map(Crossing::recorded);
  }

  private static String yesOrNo(boolean answer) {
    return answer ? "yes" : "no";
  }

  /** Without the last digits, which are only the rounding of a time worked out from a speed. */
  private static String time(double value) {
    return Words.exact(new BigDecimal(value, new MathContext(14)).doubleValue());
  }
}

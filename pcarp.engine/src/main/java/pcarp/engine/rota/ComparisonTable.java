package pcarp.engine.rota;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import pcarp.api.Check;
import pcarp.api.Instance;
import pcarp.api.analysis.Comparisons.Case;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.ProgrammeTotal;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Work;
import pcarp.api.io.Statement;
import pcarp.lib.notation.Units;

/** A row for each figure, and a column for each plan. A cell is empty where a plan has none. */
final class ComparisonTable {
  private ComparisonTable() {}

  static Statement.Table of(List<Case> cases) {
    List<Rota> rotas = cases.stream().map(each -> Rota.of(each.plan()).asDraft()).toList();
    boolean byDay =
        rotas.stream().map(rota -> rota.plan().instance().days()).distinct().count() > 1;
    List<List<Object>> rows = new ArrayList<>();
    add(rows, rotas, rota -> costs(rota, byDay));
    add(rows, rotas, ComparisonTable::work);
    add(rows, rotas, ComparisonTable::lateness);
    return new Statement.Table(
        "Comparison",
        Stream.concat(Stream.of("figure"), cases.stream().map(Case::name)).toList(),
        rows);
  }

  private static void add(
      List<List<Object>> rows, List<Rota> rotas, Function<Rota, Map<String, Object>> figures) {
    List<Map<String, Object>> columns = rotas.stream().map(figures).toList();
    for (String name :
        columns.stream().flatMap(each -> each.keySet().stream()).distinct().toList()) {
      rows.add(
          Stream.concat(
                  Stream.of(name), columns.stream().map(each -> cell(each.getOrDefault(name, ""))))
              .toList());
    }
  }

  private static Map<String, Object> costs(Rota rota, boolean byDay) {
    Check check = rota.plan().check();
    int days = rota.plan().instance().days();
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("days", days);
    figures.put("broken rules", check.violations().size());
    figures.put("cost", check.objective());
    if (byDay) {
      figures.put("cost a day", check.objective() / days);
    }
    figures.put("penalties in that", check.penaltyCost());
    rota.plan().bound().ifPresent(bound -> figures.put("bound", bound));
    return figures;
  }

  private static Map<String, Object> work(Rota rota) {
    Instance instance = rota.plan().instance();
    List<Work> byCrew = rota.crews().stream().map(Crew::work).toList();
    Map<String, Object> figures = new LinkedHashMap<>();
    double inspected = byCrew.stream().mapToDouble(Work::inspecting).sum();
    figures.put("distance inspected", inspected);
    figures.put("distance in transit", distance(rota) - inspected);
    figures.put("shifts", rota.plan().check().shifts());
    boolean hours = new Units(instance).timeHeading().equals("Hours");
    for (Crew crew : instance.inShifts() ? rota.crews() : List.<Crew>of()) {
      double time = byCrew.get(crew.vehicle()).time();
      figures.put((hours ? "hours of " : "time of ") + crew.title(), hours ? time / 60 : time);
    }
    return figures;
  }

  /** A crew's travel has the price of its turns in it. */
  private static double distance(Rota rota) {
    return rota.plan().routes().stream()
        .flatMap(route -> route.shifts().stream())
        .mapToDouble(shift -> shift.travelCost(rota.plan().instance()))
        .sum();
  }

  /** Without the digits that are only the rounding of a sum. */
  private static Object cell(Object figure) {
    return figure instanceof Double amount ? Math.rint(amount * 1e6) / 1e6 : figure;
  }

  private static Map<String, Object> lateness(Rota rota) {
    List<ProgrammeTotal> programmes = rota.programmes();
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("late days", rota.plan().check().lateDays());
    programmes.stream()
        .map(ProgrammeTotal::leastSpareDays)
        .flatMapToInt(OptionalInt::stream)
        .min()
        .ifPresent(days -> figures.put("least days to spare", days));
    for (ProgrammeTotal total : programmes.size() > 1 ? programmes : List.<ProgrammeTotal>of()) {
      figures.put("late days of " + total.programme(), total.lateDays());
      total
          .leastSpareDays()
          .ifPresent(days -> figures.put("least days to spare of " + total.programme(), days));
    }
    return figures;
  }
}

package pcarp.workbench.store;

import java.time.LocalDate;
import java.util.Optional;
import pcarp.api.Check;
import pcarp.api.Plan;

/** What a plan comes to. */
public record Figures(
    Optional<String> firstDay,
    int days,
    boolean valid,
    double cost,
    Optional<Double> bound,
    int lateDays,
    int shifts,
    int changedDays) {
  public static Figures of(Plan plan) {
    Check check = plan.check();
    return new Figures(
        plan.instance().dates().firstDay().map(LocalDate::toString),
        plan.instance().days(),
        check.isValid(),
        check.objective(),
        plan.bound().stream().filter(Double::isFinite).boxed().findFirst(),
        check.lateDays(),
        check.shifts(),
        check.changedShifts());
  }
}

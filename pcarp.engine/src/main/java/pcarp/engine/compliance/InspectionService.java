package pcarp.engine.compliance;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.Inspections;
import pcarp.api.io.InspectionReader;
import pcarp.api.io.Statement;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Railway;
import pcarp.engine.railway.LogKeeper;
import pcarp.engine.railway.NextPasses;
import pcarp.engine.railway.StandingPlan;

/** Reads a railway's log, as a replan on some day would find it. */
@Component
public final class InspectionService implements Inspections {
  private final InspectionReader records;

  @Activate
  public InspectionService(@Reference InspectionReader records) {
    this.records = records;
  }

  @Override
  public Statement due(
      Plan plan, String today, int within, Optional<Path> done, Consumer<String> notices) {
    Railway railway = Railway.of(plan.instance());
    DayNames days = new DayNames(plan.instance().dates(), railway.timeline());
    LocalDate date = days.read("--today", today);
    StandingPlan standing = StandingPlan.of(plan, railway);
    int day = railway.timeline().onOrAfter(date);
    InspectionLog log = log(plan, new LogKeeper(railway, standing, day), done, notices);
    NextPasses next =
        standing.nextPasses(
            Math.max(0, day), Math.min(within, Limits.maxDays()), railway.calendar());
    return new DueList(plan.instance(), railway.withPast(railway.calendar(), log), days, date, next)
        .within(within);
  }

  @Override
  public Statement compliance(
      Plan plan,
      String from,
      String to,
      Optional<Path> done,
      boolean assumePlanned,
      Consumer<String> notices) {
    Railway railway = Railway.of(plan.instance());
    DayNames days = new DayNames(plan.instance().dates(), railway.timeline());
    LocalDate first = days.read("--from", from);
    LocalDate last = days.read("--to", to);
    if (last.isBefore(first)) {
      throw PcarpException.badInput(
          "--to is " + to + ", which is before --from, " + from + ". Swap them.");
    }
    StandingPlan standing = StandingPlan.of(plan, railway);
    int after = Math.max(0, railway.timeline().onOrBefore(last) + 1);
    // Planned passes after the last date say when late track is inspected.
    int end =
        assumePlanned
            ? standing.nextPasses(after, 0, railway.calendar()).standing().values().stream()
                .mapToInt(passes -> passes.nextSetBit(0) + 1)
                .reduce(after, Math::max)
            : 0;
    InspectionLog log = log(plan, new LogKeeper(railway, standing, end), done, notices);
    return new Compliance(
            plan.instance(),
            railway.withPast(railway.calendar(), log),
            days,
            first,
            last,
            assumePlanned)
        .statement();
  }

  private InspectionLog log(
      Plan plan, LogKeeper keeper, Optional<Path> done, Consumer<String> notices) {
    if (done.isPresent()) {
      keeper.confirm(records.runs(done.get(), plan.instance(), notices), List.of(), notices);
    }
    return keeper.log();
  }
}

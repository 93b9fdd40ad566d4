package pcarp.strategy.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Options;
import pcarp.api.Rule;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Strategy;
import pcarp.lib.threads.Parallel;

/**
 * The default strategy. After a first plan, all threads but one search to the end. The last one
 * also spends a share of its time on proof, so that a plan which cannot be bettered ends the run.
 */
@Component
@Named(value = "auto", description = "search, with bounds and proof beside it", preference = 10)
public final class Auto implements Strategy, InheritsFeatures {
  @Override
  public Set<Rule> rules() {
    return Set.of(Rule.CLOSED_DAYS, Rule.START_STATIONS, Rule.REST_CAP);
  }

  @Override
  public void solve(Run run) {
    Options options = run.options();
    boolean counted = options.iterations().isPresent();
    Options construct = options.withStrategy("construct");
    if (!(counted && run.instance().inShifts()) && run.canDelegate(construct)) {
      run.delegate(construct);
    }
    TimeShares time = new TimeShares(run);
    if (counted) {
      // Proof is limited by time, and would keep the run from repeating exactly.
      if (!run.instance().inShifts()) {
        new Agenda(run, time).fitWithinIterations();
      }
      if (!run.stopRequested()) {
        run.delegate(options.withStrategy("search"));
      }
      return;
    }
    Runnable proving;
    if (run.instance().inShifts()) {
      ShiftAgenda agenda = new ShiftAgenda(run, time);
      if (agenda.searchNeedsAllThreads()) {
        agenda.proveAndThenSearch();
        return;
      }
      proving = agenda::proveAndSearch;
    } else {
      Agenda agenda = new Agenda(run, time);
      agenda.open();
      proving = agenda::searchAndProve;
    }
    if (run.stopRequested()) {
      return;
    }
    List<Parallel.Task> tasks = new ArrayList<>(List.of(failed -> proving.run()));
    if (options.threads() > 1) {
      tasks.add(failed -> time.search(0, options.threads() - 1, time.total()));
    }
    Parallel.run("auto", tasks);
  }
}

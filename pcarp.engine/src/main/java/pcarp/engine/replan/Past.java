package pcarp.engine.replan;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.io.InspectionReader.Run;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Railway;
import pcarp.engine.railway.LogKeeper;
import pcarp.engine.railway.StandingPlan;
import pcarp.lib.text.Words;

/** What became of the saved plan's days before today, as the user is told of it. */
final class Past {
  final LogKeeper keeper;
  private final Instance track;
  private final NewHorizon horizon;
  private final Consumer<String> notices;

  Past(
      Railway saved,
      TodaysRailway today,
      StandingPlan standing,
      NewHorizon horizon,
      Consumer<String> notices) {
    this.horizon = horizon;
    this.notices = notices;
    track = today.draft().trackAlone();
    keeper =
        new LogKeeper(
            saved.withPast(today.calendarOfThePast(), today.log()), standing, horizon.today());
    noteLost(0, "The calendar rules out %s before today, such as %s. Those count as not made.");
    record(today.recorded());
  }

  /** Takes the table of {@code --done}. */
  void done(List<Run> runs) {
    int before = keeper.lost().size();
    keeper.keepOnly(runs);
    noteLost(before, "--done has no row for %s before today, such as %s. Those count as not made.");
    record(runs);
  }

  private void record(List<Run> runs) {
    LocalDate today = horizon.firstDay();
    for (Run run : runs) {
      if (!run.date().isBefore(today)) {
        throw PcarpException.badInput(
                "%s is inspected on %s, which is not before today, %s. Drop the row, or give a later --today."
                    .formatted(
                        label(run.edges().get(0)),
                        horizon.name(run.date()),
                        horizon.name(horizon.today())))
            .at(run.place());
      }
    }
    keeper.record(runs);
  }

  private void noteLost(int from, String sentence) {
    List<InspectionLog.Entry> lost = keeper.lost().subList(from, keeper.lost().size());
    if (!lost.isEmpty()) {
      notices.accept(
          sentence.formatted(
              Words.count(
                  lost.stream().mapToLong(entry -> entry.edges().size()).sum(), "planned pass"),
              label(lost.get(0).edges().get(0)) + " on " + horizon.name(lost.get(0).date())));
    }
  }

  private String label(String id) {
    return track.edgeIndex(id).stream().mapToObj(track::edgeLabel).findFirst().orElse("edge " + id);
  }
}

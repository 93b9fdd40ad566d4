package pcarp.engine.replan;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.Requirement;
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
      Instance track,
      StandingPlan standing,
      NewHorizon horizon,
      Consumer<String> notices) {
    this.horizon = horizon;
    this.notices = notices;
    this.track = track;
    keeper =
        new LogKeeper(
            saved.withPast(today.calendarOfThePast(), today.log()), standing, horizon.today());
    noteLost(0, "The calendar rules out %s before today, such as %s. Those count as not made.");
    keeper.record(today.recorded());
  }

  /** Takes the table of {@code --done}. */
  void done(List<Run> runs) {
    runs.forEach(run -> horizon.requirePast(label(run.edges().get(0)), run.date(), run.place()));
    int before = keeper.lost().size();
    keeper.confirm(runs, track.edges(), notices);
    noteLost(before, "--done has no row for %s before today, such as %s. Those count as not made.");
  }

  private void noteLost(int from, String sentence) {
    List<InspectionLog.Entry> lost = keeper.lost().subList(from, keeper.lost().size());
    if (!lost.isEmpty()) {
      notices.accept(
          sentence.formatted(
              Words.count(
                  lost.stream().mapToLong(entry -> entry.edges().size()).sum(), "planned pass"),
              label(lost.get(0).edges().get(0))
                  + (lost.get(0).name().equals(Requirement.INSPECTION)
                      ? ""
                      : " (" + lost.get(0).name() + ")")
                  + " on "
                  + horizon.name(lost.get(0).date())));
    }
  }

  private String label(String id) {
    OptionalInt edge = track.edgeIndex(id);
    return edge.isPresent() ? track.edgeLabel(edge.getAsInt()) : "edge " + id;
  }
}

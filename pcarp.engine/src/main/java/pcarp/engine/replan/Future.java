package pcarp.engine.replan;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import pcarp.api.railway.Roster;
import pcarp.engine.railway.StandingPlan;

/** What becomes of the saved plan's days from today on. */
final class Future {
  /** Without the names of vehicles that have left the fleet. */
  final StandingPlan standing;

  /** Whether it goes on after the new horizon. */
  final boolean rejoins;

  private final NewHorizon horizon;

  Future(
      TodaysRailway today,
      StandingPlan driven,
      NewHorizon horizon,
      boolean freeEnd,
      Consumer<String> notices) {

    this.horizon = horizon;
    Set<String> fleet = today.vehicles();
    standing = driven.renamed(id -> id, name -> fleet.contains(name) ? name : "");
    rejoins = !freeEnd && standing.covers(horizon.end() - 1);
    if (!rejoins && !freeEnd) {
      notices.accept(
          "The saved plan ends on %s, so there is no old rota to go back to, and vehicles may end anywhere."
              .formatted(horizon.name(standing.endOfAllPasses(0) - 1)));
    }
  }

  List<Roster> kept() {
    return rejoins ? standing.from(horizon.end()) : List.of();
  }
}

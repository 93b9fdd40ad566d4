package pcarp.api.check;

import static pcarp.api.Violation.Kind.TURN;

import pcarp.api.Turn;
import pcarp.api.Turns;

/** No shift makes a turn that is forbidden, or reverses at a station that allows no reversal. */
final class TurnRule implements PlanRule {
  @Override
  public void checkRoute(Replay replay, DrivenRoute route) {
    Turns turns = replay.instance.turns();
    for (DrivenRoute.DrivenTurn turn : route.turns) {
      if (turns.isForbidden(turn.before(), turn.node(), turn.after())) {
        boolean listed =
            turns
                .entry(turn.before(), turn.node(), turn.after())
                .filter(Turn::forbidden)
                .isPresent();
        replay.report(
            TURN,
            route,
            turn.day(),
            "%s at %s from %s onto %s on day %d, but %s."
                .formatted(
                    listed ? "turns" : "reverses",
                    replay.name(turn.node()),
                    replay.label(turn.before()),
                    replay.label(turn.after()),
                    turn.day() + 1,
                    listed ? "that turn is forbidden" : "reversals are forbidden there"));
      }
    }
  }
}

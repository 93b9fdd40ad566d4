package pcarp.api.check;

import static pcarp.api.Violation.Kind.MUST_CROSS;

import pcarp.api.Requirement;

/** Each requirement whose period is the whole cycle has a pass. */
final class MustCrossRule implements PlanRule {
  @Override
  public void afterRoutes(Replay replay) {
    String verb = replay.instance.inShifts() ? "inspected" : "crossed";
    for (Requirement requirement : replay.instance.requirements()) {
      if (replay.passes()[requirement.index()] == null && requirement.isMust()) {
        replay.report(
            MUST_CROSS,
            replay.label(requirement) + " must be " + verb + " once in the cycle, and never is.");
      }
    }
  }
}

package pcarp.api.check;

import static pcarp.api.Violation.Kind.MUST_CROSS;

import pcarp.api.Requirement;

/** Each requirement whose period is the whole cycle has a pass. */
final class MustCrossRule implements PlanRule {
  @Override
  public void afterRoutes(Replay replay) {
    String verb = replay.instance.inShifts() ? "inspected" : "crossed";
    for (Requirement requirement : replay.instance.requirements()) {
      int edge = requirement.edge();
      if (replay.inspected()[edge] == null && requirement.isMust()) {
        replay.report(
            MUST_CROSS,
            replay.label(edge) + " must be " + verb + " once in the cycle, and never is.");
      }
    }
  }
}

package pcarp.engine.diagnosis;

import pcarp.api.Instance;
import pcarp.api.Requirement;

/** What a finding rules out, and so what its advice must bring about. */
public enum Goal {
  VALID("a plan", " cannot do"),
  NEVER_LATE("a plan that is never late", " cannot be on time");

  final String words;
  final String cannot;

  Goal(String words, String cannot) {
    this.cannot = cannot;
    this.words = words;
  }

  /** The fewest passes that it takes of a requirement. */
  int passes(Requirement due) {
    return this == NEVER_LATE ? due.leastPasses() : due.isMust() ? 1 : 0;
  }

  /** One crossing may serve all of an edge's requirements, so their passes do not add up. */
  int passes(Instance instance, int edge) {
    return instance.requirements(edge).stream().mapToInt(this::passes).max().orElse(0);
  }
}

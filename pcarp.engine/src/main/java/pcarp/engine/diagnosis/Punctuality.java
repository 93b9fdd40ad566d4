package pcarp.engine.diagnosis;

import pcarp.api.Due;
import pcarp.api.Instance;
import pcarp.engine.clash.EasedInstance;

/** Prices for a solve that is to find out whether a plan can be on time. */
public final class Punctuality {
  private static final double HIGHEST_PENALTY = 1e12;

  private Punctuality() {}

  /** An instance with one high penalty for every requirement, and no target to compete with it. */
  public static Instance first(Instance instance, double penalty) {
    double price = Math.min(HIGHEST_PENALTY, penalty);
    return EasedInstance.withEachDue(instance, due -> due.withPenalty(price).without(Due.TARGET));
  }
}

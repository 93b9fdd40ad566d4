package pcarp.strategy.search.guided;

import pcarp.strategy.search.metropolis.GeometricScale;

/**
 * The settings of one part of the {@link GuidedLocalSearch}. Scales run from its start to its end.
 *
 * @param temperature in usual crossings
 * @param floor the least weight of a missing pass, in usual crossings
 * @param rise the share by which a late edge's weight rises in a sweep
 * @param lateShare the share of sweeps in which an edge must be late to keep its weight
 * @param flatness how far every crossing is priced as a usual one
 * @param rerouting the share of the beam search among the moves
 */
record GuidedPhase(
    GeometricScale temperature,
    GeometricScale floor,
    double rise,
    double lateShare,
    double flatness,
    int rerouting) {
  /** Quick weights that hardly sink, to end all lateness. */
  static final GuidedPhase ON_TIME =
      new GuidedPhase(new GeometricScale(0.3, 0.3), new GeometricScale(15, 15), 0.15, 0.2, 0.7, 12);

  /** Low and slow weights, under which passes change hands and the travel falls. */
  static final GuidedPhase SHORTENING =
      new GuidedPhase(new GeometricScale(0.5, 0.2), new GeometricScale(2, 4), 0.02, 0.4, 0, 2);

  /** Weights that climb, to end the lateness which that has let in. */
  static final GuidedPhase MENDING =
      new GuidedPhase(new GeometricScale(0.2, 0.05), new GeometricScale(4, 60), 0.1, 0.02, 0, 7);
}

package pcarp.api;

/**
 * How often one edge of an instance must be inspected for one programme. A crossing that inspects
 * the edge is a pass for each of its requirements. Days are counted from 0. Immutable.
 *
 * <p>It holds only what has an effect in its instance: a cycle's has no last inspection, and no
 * period longer than the cycle.
 */
public final class Requirement {
  /** The programme for which an {@link Edge}'s own period stands. */
  public static final String INSPECTION = "inspection";

  /** When it is due, and what lateness costs. */
  private record Due(int period, int minGap, int last, int next, double penalty) {}

  private final int index;
  private final int edge;
  private final String programme;
  private final Due due;
  private final int days;
  private final boolean open;

  /** The one that an edge's own fields are short for. */
  Requirement(int index, int edge, Edge track, InstanceBuilder draft) {
    this.index = index;
    this.edge = edge;
    programme = INSPECTION;
    days = draft.days;
    open = draft.open;
    int period = track.period().orElse(0);
    int gap = track.minGap();
    double penalty = period == 0 ? 0 : track.penalty().orElse(draft.penalty);
    due =
        open
            ? new Due(period, gap, track.last().orElse(gap), track.next(), penalty)
            : new Due(Math.min(period, days), gap, 0, 1, penalty);
  }

  /** Whether an edge's own fields ask for passes, or restrict them. */
  static boolean isStatedBy(Edge track) {
    return track.period().isPresent() || track.minGap() > 1;
  }

  /** Its place in {@link Instance#requirements}. */
  public int index() {
    return index;
  }

  /** The index of its edge. */
  public int edge() {
    return edge;
  }

  public String programme() {
    return programme;
  }

  /** The most days from one pass to the next; 0 if it only has a least gap. */
  public int period() {
    return due.period;
  }

  /** The fewest days from one pass to the next; 1 is no restriction. */
  public int minGap() {
    return due.minGap;
  }

  /** In an open horizon, the days from the last pass before it to its first day. */
  public int last() {
    return due.last;
  }

  /** The day after an open horizon, counted from 1, on which it will have its next pass. */
  public int next() {
    return due.next;
  }

  /** The price of one late day. */
  public double penalty() {
    return due.penalty;
  }

  /** Whether a plan that gives it no pass is invalid, rather than late. */
  public boolean isMust() {
    return !open && period() == days;
  }

  /** Whether some pass may be too soon after another. */
  public boolean restrictsPasses() {
    return minGap() > 1;
  }

  /** The first day on which the least gap allows a pass, which may lie after the last day. */
  public int earliestPass() {
    if (open) {
      return Math.max(0, minGap() - last());
    }
    return minGap() > days ? days : 0;
  }

  /** The first day that is late without a pass, if it has {@link #lateDaysWithoutPasses}. */
  public int firstLateDay() {
    return open ? Math.max(0, period() - last()) : 0;
  }

  /** How many days in a row are late if it has no pass. They may run on past an open horizon. */
  public int lateDaysWithoutPasses() {
    return period() == 0 || isMust() ? 0 : Math.max(0, days + next() - 1 - firstLateDay());
  }

  /** The fewest passes that keep it from being late, or from being later than it must. */
  public int passes() {
    if (period() == 0 || !open) {
      return period() == 0 ? 0 : periodsIn(days);
    }
    // Passes that fall due after the horizon are all served by one on its last day.
    return Math.min(
        periodsIn(lateDaysWithoutPasses()), periodsIn(Math.max(0, days - 1 - firstLateDay())) + 1);
  }

  private int periodsIn(int span) {
    return -Math.floorDiv(-span, period());
  }

  /** The same requirement in a variant of its instance, in which its edge still has it. */
  public Requirement in(Instance variant) {
    return variant.requirements(edge).stream()
        .filter(other -> other.programme.equals(programme))
        .findFirst()
        .orElseThrow();
  }

  /** Whether the two differ in nothing but their edges. */
  public boolean isLike(Requirement other) {
    return programme.equals(other.programme) && due.equals(other.due);
  }

  @Override
  public String toString() {
    return programme + " of edge " + edge + ": " + due;
  }
}

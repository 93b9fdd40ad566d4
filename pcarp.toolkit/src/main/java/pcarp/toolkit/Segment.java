package pcarp.toolkit;

/**
 * A part of a shift, summed up, so that parts are joined and priced in constant time (Vidal et al.
 * 2014). {@link TaskGraph#segment} gives that of a visit, and {@link Distances#join} joins them.
 *
 * @param from where it begins: a node, or the {@link TaskGraph#entry} of a visit
 * @param to where it ends: a node, or the {@link TaskGraph#exit} of a visit
 * @param time how much of the range it uses
 */
public record Segment(int from, int to, double cost, double time) {
  /** Standing at a place, as a shift does before it begins and after it ends. */
  public static Segment at(int place) {
    return new Segment(place, place, 0, 0);
  }
}

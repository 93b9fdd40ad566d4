package pcarp.api;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What one vehicle does on one day: a walk from where it spent the night, in which each crossing
 * either inspects its edge or is in transit. A shift with no crossing is a rest. Immutable.
 */
public final class Shift {
  /** A day on which the vehicle stays where it is. */
  public static final Shift REST = new Shift(new int[0], new boolean[0]);

  private final int[] edges;
  private final boolean[] inspects;

  private Shift(int[] edges, boolean[] inspects) {
    this.edges = edges;
    this.inspects = inspects;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A shift that inspects each of these edges in turn. */
  public static Shift inspecting(int... edges) {
    boolean[] all = new boolean[edges.length];
    Arrays.fill(all, true);
    return new Shift(edges.clone(), all);
  }

  public boolean isRest() {
    return edges.length == 0;
  }

  /** The number of crossings. */
  public int crossings() {
    return edges.length;
  }

  /** The edge of a crossing, counted from 0. */
  public int edge(int crossing) {
    return edges[crossing];
  }

  /** Whether a crossing inspects its edge, and so counts as a pass. */
  public boolean inspects(int crossing) {
    return inspects[crossing];
  }

  /** How much of the range its crossings use. Its {@link Turns} come on top. */
  public double time(Instance instance) {
    double time = 0;
    for (int crossing = 0; crossing < edges.length; crossing++) {
      int edge = edges[crossing];
      time += inspects[crossing] ? instance.time(edge) : instance.transit(edge);
    }
    return time;
  }

  /** The cost of the crossings, without its {@link Turns} or the price of the shift itself. */
  public double travelCost(Instance instance) {
    return Arrays.stream(edges).mapToDouble(instance::cost).sum();
  }

  /** Where the shift ends if it starts at a node. For a valid walk. */
  public int end(Instance instance, int start) {
    int at = start;
    for (int edge : edges) {
      at = instance.otherEnd(edge, at);
    }
    return at;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shift that
        && Arrays.equals(edges, that.edges)
        && Arrays.equals(inspects, that.inspects);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(edges) + Arrays.hashCode(inspects);
  }

  /** The edges in order, with those in transit in round brackets. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ", "[", "]");
    for (int crossing = 0; crossing < edges.length; crossing++) {
      text.add(inspects[crossing] ? "" + edges[crossing] : "(" + edges[crossing] + ")");
    }
    return text.toString();
  }

  /** A shift in the making. */
  public static final class Builder {
    private int[] edges = new int[8];
    private boolean[] inspects = new boolean[8];
    private int size;

    private Builder() {}

    /** Adds a crossing of the edge with this index. */
    public Builder cross(int edge, boolean inspecting) {
      if (size == edges.length) {
        edges = Arrays.copyOf(edges, 2 * size);
        inspects = Arrays.copyOf(inspects, 2 * size);
      }
      edges[size] = edge;
      inspects[size++] = inspecting;
      return this;
    }

    public Builder inspect(int edge) {
      return cross(edge, true);
    }

    public Builder transit(int edge) {
      return cross(edge, false);
    }

    public Shift build() {
      return size == 0
          ? REST
          : new Shift(Arrays.copyOf(edges, size), Arrays.copyOf(inspects, size));
    }
  }
}

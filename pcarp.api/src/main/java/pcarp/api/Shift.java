package pcarp.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one vehicle does on one day: a walk from where it spent the night, in which each crossing
 * either inspects its edge or is in transit. A shift with no crossing is a rest. Immutable.
 */
public final class Shift {
  /** A day on which the vehicle stays where it is. */
  public static final Shift REST = new Shift(new int[0], new boolean[0], Map.of());

  private final int[] edges;
  private final boolean[] inspects;

  /** By crossing, for those that name what they record. */
  private final Map<Integer, List<String>> records;

  private Shift(int[] edges, boolean[] inspects, Map<Integer, List<String>> records) {
    this.records = records;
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
    return new Shift(edges.clone(), all, Map.of());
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

  /** Whether a crossing inspects its edge, and so is a pass for what it {@link #records}. */
  public boolean inspects(int crossing) {
    return inspects[crossing];
  }

  /**
   * The names of the requirements for which a crossing is a pass, in alphabetical order. Where it
   * has none and inspects, it is one for all that the vehicle can measure.
   */
  public Optional<List<String>> records(int crossing) {
    return records.isEmpty() ? Optional.empty() : Optional.ofNullable(records.get(crossing));
  }

  /**
   * How much of the range its crossings use at the track's speeds. Its {@link Turns} come on top.
   */
  public double time(Instance instance) {
    return time(instance::time, instance::transit);
  }

  /** The same for a vehicle, which may have speeds of its own. */
  public double time(Instance instance, int vehicle) {
    return time(edge -> instance.time(vehicle, edge), edge -> instance.transit(vehicle, edge));
  }

  private double time(IntToDoubleFunction inspecting, IntToDoubleFunction inTransit) {
    double time = 0;
    for (int crossing = 0; crossing < edges.length; crossing++) {
      time += (inspects[crossing] ? inspecting : inTransit).applyAsDouble(edges[crossing]);
    }
    return time;
  }

  /** The cost of the edges crossed, without its {@link Turns} or the price of the shift itself. */
  public double travelCost(Instance instance) {
    return Arrays.stream(edges).mapToDouble(instance::cost).sum();
  }

  /** The same for a vehicle, which may have a cost factor. */
  public double travelCost(Instance instance, int vehicle) {
    return instance.costFactor(vehicle) * travelCost(instance);
  }

  /** Whether the two cross and inspect alike, whatever they record. */
  boolean hasCrossingsOf(Shift other) {
    return Arrays.equals(edges, other.edges) && Arrays.equals(inspects, other.inspects);
  }

  /** Where the shift ends if it starts at a node. For a valid walk. */
  public int end(Instance instance, int start) {
    int at = start;
    for (int edge : edges) {
      at = instance.otherEnd(edge, at);
    }
    return at;
  }

  /** The nodes from which its crossings make a walk: two at most, and none for a rest. */
  public IntStream starts(Instance instance) {
    return isRest()
        ? IntStream.empty()
        : IntStream.of(instance.from(edges[0]), instance.to(edges[0]))
            .distinct()
            .filter(start -> isWalk(instance, start));
  }

  private boolean isWalk(Instance instance, int start) {
    int at = start;
    for (int edge : edges) {
      if (at != instance.from(edge) && at != instance.to(edge)) {
        return false;
      }
      at = instance.otherEnd(edge, at);
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shift that && hasCrossingsOf(that) && records.equals(that.records);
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
      String named = records(crossing).map(List::toString).orElse("");
      text.add(inspects[crossing] ? edges[crossing] + named : "(" + edges[crossing] + ")");
    }
    return text.toString();
  }

  /** A shift in the making. */
  public static final class Builder {
    private int[] edges = new int[8];
    private boolean[] inspects = new boolean[8];
    private final Map<Integer, List<String>> records = new HashMap<>();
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

    /** Adds a crossing that is a pass only for the requirements with these names. */
    public Builder inspect(int edge, Collection<String> names) {
      records.put(size, List.copyOf(new TreeSet<>(names)));
      return inspect(edge);
    }

    /** Adds a crossing of an edge that does what a crossing of another shift does. */
    public Builder copy(Shift other, int crossing, int edge) {
      other.records(crossing).ifPresent(names -> records.put(size, names));
      return cross(edge, other.inspects(crossing));
    }

    public Builder transit(int edge) {
      return cross(edge, false);
    }

    public Shift build() {
      return size == 0
          ? REST
          : new Shift(
              Arrays.copyOf(edges, size), Arrays.copyOf(inspects, size), Map.copyOf(records));
    }
  }
}

package pcarp.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How a plan was made. Immutable: each {@code with} method returns a copy. */
public final class Origin extends CopyOnChange<Origin> {
  /** The best cost and bound so many seconds into a solve. */
  public record Moment(double seconds, double objective, OptionalDouble bound) {}

  private String model = "unknown";
  private String strategy = "unknown";
  private @Nullable String solver;
  private String foundBy = "unknown";
  private long seed = 1;
  private double seconds;
  private List<StageResult> stages = List.of();
  private List<Moment> history = List.of();

  private Origin() {}

  public static Origin unknown() {
    return new Origin();
  }

  public String model() {
    return model;
  }

  public Origin withModel(String name) {
    return with(copy -> copy.model = name);
  }

  /** The strategy that was asked for, which may be a chain. */
  public String strategy() {
    return strategy;
  }

  public Origin withStrategy(String name) {
    return with(copy -> copy.strategy = name);
  }

  /** The solver; empty where none took part. */
  public Optional<String> solver() {
    return Optional.ofNullable(solver);
  }

  public Origin withSolver(String name) {
    return with(copy -> copy.solver = name);
  }

  /** The step that really made the routes: a strategy's name, or {@code repair}. */
  public String foundBy() {
    return foundBy;
  }

  public Origin withFoundBy(String name) {
    return with(copy -> copy.foundBy = name);
  }

  public long seed() {
    return seed;
  }

  public Origin withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** How long the whole solve took. */
  public double seconds() {
    return seconds;
  }

  public Origin withSeconds(double value) {
    return with(copy -> copy.seconds = value);
  }

  /** An entry for each sub-MIP that was solved. */
  public List<StageResult> stages() {
    return stages;
  }

  public Origin withStages(List<StageResult> results) {
    return with(copy -> copy.stages = List.copyOf(results));
  }

  /** Cost against time, in order of time. */
  public List<Moment> history() {
    return history;
  }

  public Origin withHistory(List<Moment> moments) {
    return with(copy -> copy.history = List.copyOf(moments));
  }
}

package pcarp.bound.timing.sat;

import static pcarp.bound.timing.sat.Formula.not;
import static pcarp.bound.timing.sat.Propagation.GLUE;
import static pcarp.bound.timing.sat.Propagation.NONE;
import static pcarp.bound.timing.sat.Propagation.USED;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;

/**
 * Looks for an assignment that satisfies a formula and costs less than a ceiling, by
 * conflict-driven clause learning. It restarts and forgets clauses by their glue, as in G. Audemard
 * and L. Simon, <i>Predicting learnt clauses quality in modern SAT solvers</i> (2009).
 */
public final class SatSolver {
  /** How a search ended. */
  public enum Answer {
    SATISFIABLE,
    UNSATISFIABLE,
    STOPPED
  }

  // Clauses up to the first glue stay for ever, and up to the second for longer than the rest.
  private static final int CORE_GLUE = 2;
  private static final int GOOD_GLUE = 6;
  private static final int GOOD_LIFETIME = 20_000;

  /** The conflicts between two rounds of forgetting. */
  private static final int REDUCTION_INTERVAL = 4000;

  /** The fewest conflicts between two restarts. */
  private static final int RESTART_INTERVAL = 50;

  private final Propagation state;
  private final VariableOrder order;
  private final ConflictAnalysis analysis;
  private final Formula.Term[] objective;

  /** By variable, the literal that held last. */
  private final int[] phases;

  private boolean refuted;
  private double recentGlue;
  private double usualGlue;
  private int lastRestart;
  private int lastReduction;

  /** Copies the formula. */
  public SatSolver(Formula formula) {
    state = new Propagation(formula.literals);
    order = new VariableOrder(formula.literals / 2);
    analysis = new ConflictAnalysis(state, order);
    objective = formula.objective.toArray(Formula.Term[]::new);
    Arrays.sort(objective, Comparator.comparingDouble(Formula.Term::cost).reversed());
    phases = new int[formula.literals / 2];
    Arrays.setAll(phases, variable -> not(2 * variable));
    state.assign(Formula.TRUE, NONE);
    for (int[] clause : formula.clauses) {
      if (clause.length > 1) {
        state.add(clause, clause.length, 0);
      } else if (clause.length == 0 || state.values[clause[0]] < 0) {
        refuted = true;
      } else if (state.values[clause[0]] == 0) {
        state.assign(clause[0], NONE);
      }
    }
  }

  /**
   * Goes on with the search.
   *
   * @param ceiling no higher than in any earlier call, since what was learned rests on it
   * @param mayGoOn asked once for each conflict
   */
  public Answer solve(double ceiling, BooleanSupplier mayGoOn) {
    while (!refuted) {
      int conflict = state.propagate();
      if (conflict == NONE) {
        conflict = costConflict(ceiling);
      }
      if (conflict != NONE) {
        learn(conflict);
        if (!refuted && !mayGoOn.getAsBoolean()) {
          return Answer.STOPPED;
        }
      } else if (!restart() && !decide()) {
        return Answer.SATISFIABLE;
      }
    }
    return Answer.UNSATISFIABLE;
  }

  /** Whether a literal holds in the assignment that was just found. */
  public boolean holds(int literal) {
    return state.values[literal] > 0;
  }

  /** The cost of the assignment that was just found. */
  public double cost() {
    return Arrays.stream(objective)
        .filter(term -> holds(term.literal()))
        .mapToDouble(Formula.Term::cost)
        .sum();
  }

  /** If the literals that hold reach the ceiling, goes back to where they did and forbids them. */
  private int costConflict(double ceiling) {
    double cost = 0;
    int terms = 0;
    for (; terms < objective.length && cost < ceiling; terms++) {
      cost += holds(objective[terms].literal()) ? objective[terms].cost() : 0;
    }
    if (cost < ceiling) {
      return NONE;
    }
    int[] clause =
        Arrays.stream(objective, 0, terms)
            .map(Formula.Term::literal)
            .filter(this::holds)
            .distinct()
            .sorted(Comparator.comparingInt(literal -> -state.levels[literal >> 1]))
            .mapToInt(Formula::not)
            .toArray();
    int[] padded = Arrays.copyOf(clause, Math.max(2, clause.length));
    Arrays.fill(padded, clause.length, padded.length, Formula.FALSE);
    state.backtrack(state.levels[padded[0] >> 1], order);
    return state.add(padded, padded.length, padded.length);
  }

  private void learn(int conflict) {
    if (state.decisions.size == 0) {
      refuted = true;
      return;
    }
    int level = analysis.analyse(conflict);
    IntList learned = analysis.learned;
    int glue = analysis.glue(learned.items, 0, learned.size);
    recentGlue += (glue - recentGlue) / 32;
    usualGlue += (glue - usualGlue) / Math.min(analysis.conflicts, 8192);
    backtrack(level);
    int clause = NONE;
    if (learned.size > 1) {
      clause = state.add(learned.items, learned.size, glue);
      state.arena.items[clause + USED] = analysis.conflicts;
    }
    state.assign(learned.items[0], clause);
  }

  private void backtrack(int level) {
    if (level < state.decisions.size) {
      for (int place = state.decisions.items[level]; place < state.assigned; place++) {
        phases[state.trail[place] >> 1] = state.trail[place];
      }
      state.backtrack(level, order);
    }
  }

  private boolean restart() {
    int now = analysis.conflicts;
    boolean reduce = now - lastReduction >= REDUCTION_INTERVAL;
    if (!reduce && (now - lastRestart < RESTART_INTERVAL || recentGlue < 1.1 * usualGlue)) {
      return false;
    }
    lastRestart = now;
    backtrack(0);
    if (reduce) {
      lastReduction = now;
      state.compact(this::isWorthKeeping);
    }
    return true;
  }

  private boolean isWorthKeeping(int clause) {
    int glue = state.arena.items[clause + GLUE];
    int idle = analysis.conflicts - state.arena.items[clause + USED];
    return glue <= CORE_GLUE || idle < (glue <= GOOD_GLUE ? GOOD_LIFETIME : REDUCTION_INTERVAL);
  }

  private boolean decide() {
    for (int variable = order.poll(); variable >= 0; variable = order.poll()) {
      if (state.values[2 * variable] == 0) {
        state.decide(phases[variable]);
        return true;
      }
    }
    return false;
  }
}

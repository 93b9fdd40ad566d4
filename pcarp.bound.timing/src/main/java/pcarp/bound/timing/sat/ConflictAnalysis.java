package pcarp.bound.timing.sat;

import static pcarp.bound.timing.sat.Formula.not;
import static pcarp.bound.timing.sat.Propagation.GLUE;
import static pcarp.bound.timing.sat.Propagation.HEADER;
import static pcarp.bound.timing.sat.Propagation.NONE;
import static pcarp.bound.timing.sat.Propagation.USED;

/**
 * Learns a clause from a conflict: it resolves back to the first unique implication point, and then
 * drops the literals that the others imply.
 */
final class ConflictAnalysis {
  private static final byte IMPLIED = 1;
  private static final byte NOT_IMPLIED = 2;
  private static final int MOST_DEPTH = 100;

  /** The last clause learned. The literal that it forces leads, and the newest other follows. */
  final IntList learned = new IntList();

  /** The conflicts so far. */
  int conflicts;

  private final Propagation state;
  private final VariableOrder order;
  private final byte[] marks;
  private final IntList marked = new IntList();
  private final long[] levelStamps;
  private long stamp;

  ConflictAnalysis(Propagation state, VariableOrder order) {
    this.state = state;
    this.order = order;
    marks = new byte[state.levels.length];
    levelStamps = new long[marks.length + 1];
  }

  /**
   * Takes a false clause with a literal of the present level, and returns the level to go back to.
   */
  int analyse(int conflict) {
    conflicts++;
    resolve(conflict);
    int[] literals = learned.items;
    glue(literals, 0, learned.size);
    int kept = 1;
    for (int index = 1; index < learned.size; index++) {
      if (!followsFromMarked(literals[index] >> 1, 0)) {
        literals[kept++] = literals[index];
      }
    }
    learned.size = kept;
    while (marked.size > 0) {
      marks[marked.items[--marked.size]] = 0;
    }
    order.decay();
    for (int index = 2; index < kept; index++) {
      int literal = literals[index];
      if (state.levels[literal >> 1] > state.levels[literals[1] >> 1]) {
        literals[index] = literals[1];
        literals[1] = literal;
      }
    }
    return kept == 1 ? 0 : state.levels[literals[1] >> 1];
  }

  /** The number of decision levels among some literals, which it stamps. */
  int glue(int[] literals, int from, int to) {
    stamp++;
    int glue = 0;
    for (int index = from; index < to; index++) {
      int level = state.levels[literals[index] >> 1];
      glue += levelStamps[level] == stamp ? 0 : 1;
      levelStamps[level] = stamp;
    }
    return glue;
  }

  private void resolve(int conflict) {
    int[] items = state.arena.items;
    learned.size = 1;
    int open = 0;
    int place = state.assigned;
    int clause = conflict;
    do {
      int end = state.after(clause);
      items[clause + USED] = conflicts;
      if (items[clause + GLUE] > 2) {
        items[clause + GLUE] = Math.min(items[clause + GLUE], glue(items, clause + HEADER, end));
      }
      for (int at = clause + HEADER; at < end; at++) {
        int variable = items[at] >> 1;
        if (marks[variable] == 0 && state.levels[variable] > 0) {
          mark(variable, IMPLIED);
          order.bump(variable);
          if (state.levels[variable] == state.decisions.size) {
            open++;
          } else {
            learned.add(items[at]);
          }
        }
      }
      do {
        place--;
      } while (marks[state.trail[place] >> 1] == 0);
      clause = state.reasons[state.trail[place] >> 1];
    } while (--open > 0);
    learned.items[0] = not(state.trail[place]);
  }

  private boolean followsFromMarked(int variable, int depth) {
    int clause = state.reasons[variable];
    if (clause == NONE || depth > MOST_DEPTH || levelStamps[state.levels[variable]] != stamp) {
      return false;
    }
    for (int at = clause + HEADER, end = state.after(clause); at < end; at++) {
      int cause = state.arena.items[at] >> 1;
      if (cause != variable && state.levels[cause] > 0) {
        if (marks[cause] == 0) {
          mark(cause, followsFromMarked(cause, depth + 1) ? IMPLIED : NOT_IMPLIED);
        }
        if (marks[cause] == NOT_IMPLIED) {
          return false;
        }
      }
    }
    return true;
  }

  private void mark(int variable, byte mark) {
    marks[variable] = mark;
    marked.add(variable);
  }
}

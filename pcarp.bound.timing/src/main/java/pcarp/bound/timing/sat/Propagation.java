package pcarp.bound.timing.sat;

import static pcarp.bound.timing.sat.Formula.not;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The clauses, a partial assignment, and unit propagation with two watched literals. A clause is an
 * index into one array, where its literals follow its header.
 */
final class Propagation {
  /** In place of a clause: no conflict, or no reason. */
  static final int NONE = -1;

  // A clause's header: its length, its glue (0 if it was given), and when it was last used.
  static final int GLUE = 1;
  static final int USED = 2;
  static final int HEADER = 3;

  final IntList arena = new IntList();

  /** By literal: 1 where it holds, -1 where its negation does, else 0. */
  final byte[] values;

  /** By variable, the decision level of its assignment. */
  final int[] levels;

  /** By variable, the clause that forced it. */
  final int[] reasons;

  /** The literals that hold, oldest first. */
  final int[] trail;

  /** For each decision, its place on the trail. */
  final IntList decisions = new IntList();

  int assigned;

  /**
   * By literal, pairs of another literal and a clause, which is complemented if it has just two.
   */
  private final int[][] watches;

  private final int[] watchCounts;
  private int propagated;

  Propagation(int literals) {
    values = new byte[literals];
    levels = new int[literals / 2];
    reasons = new int[literals / 2];
    trail = new int[literals / 2];
    watches = new int[literals][4];
    watchCounts = new int[literals];
  }

  /** Stores a clause of two or more literals, and watches the first two. */
  int add(int[] literals, int size, int glue) {
    int clause = arena.size;
    arena.add(size);
    arena.add(glue);
    arena.add(0);
    for (int index = 0; index < size; index++) {
      arena.add(literals[index]);
    }
    int tag = size == 2 ? ~clause : clause;
    watch(literals[0], literals[1], tag);
    watch(literals[1], literals[0], tag);
    return clause;
  }

  int after(int clause) {
    return clause + HEADER + arena.items[clause];
  }

  void decide(int literal) {
    decisions.add(assigned);
    assign(literal, NONE);
  }

  void assign(int literal, int reason) {
    values[literal] = 1;
    values[not(literal)] = -1;
    levels[literal >> 1] = decisions.size;
    reasons[literal >> 1] = reason;
    trail[assigned++] = literal;
  }

  /** Undoes every decision after the first so many, and what followed from them. */
  void backtrack(int level, VariableOrder order) {
    if (level < decisions.size) {
      propagated = decisions.items[level];
      while (assigned > propagated) {
        int literal = trail[--assigned];
        values[literal] = 0;
        values[not(literal)] = 0;
        order.insert(literal >> 1);
      }
      decisions.size = level;
    }
  }

  /** Assigns all that the clauses force, and returns one that is false, or {@link #NONE}. */
  int propagate() {
    int conflict = NONE;
    while (conflict == NONE && propagated < assigned) {
      conflict = visitWatchers(not(trail[propagated++]));
    }
    return conflict;
  }

  /**
   * Drops the clauses that are not to be kept, and what is settled in the rest. Call it only with
   * no decision made and nothing left to propagate.
   */
  void compact(IntPredicate keep) {
    Arrays.fill(watchCounts, 0);
    int[] items = arena.items;
    int end = arena.size;
    arena.size = 0;
    IntList open = new IntList();
    for (int clause = 0, next; clause < end; clause = next) {
      next = after(clause);
      boolean needed = keep.test(clause);
      open.size = 0;
      for (int at = clause + HEADER; needed && at < next; at++) {
        needed = values[items[at]] <= 0;
        if (values[items[at]] == 0) {
          open.add(items[at]);
        }
      }
      if (needed) {
        int used = items[clause + USED];
        items[add(open.items, open.size, items[clause + GLUE]) + USED] = used;
      }
    }
  }

  private int visitWatchers(int falsified) {
    int[] list = watches[falsified];
    int[] items = arena.items;
    int end = watchCounts[falsified];
    int kept = 0;
    int read = 0;
    int conflict = NONE;
    while (read < end) {
      int other = list[read++];
      int clause = list[read++];
      if (values[other] <= 0) {
        if (clause >= 0) {
          int first = clause + HEADER;
          other = items[first] ^ items[first + 1] ^ falsified;
          if (values[other] <= 0 && moveWatch(items, clause, falsified, other)) {
            continue;
          }
        }
        if (values[other] == 0) {
          assign(other, clause < 0 ? ~clause : clause);
        } else if (values[other] < 0) {
          conflict = clause < 0 ? ~clause : clause;
          read -= 2;
          break;
        }
      }
      list[kept++] = other;
      list[kept++] = clause;
    }
    if (read < end) {
      System.arraycopy(list, read, list, kept, end - read);
    }
    watchCounts[falsified] = kept + end - read;
    return conflict;
  }

  private boolean moveWatch(int[] items, int clause, int falsified, int other) {
    int first = clause + HEADER;
    for (int at = first + 2, end = first + items[clause]; at < end; at++) {
      int literal = items[at];
      if (values[literal] >= 0) {
        items[first] = other;
        items[first + 1] = literal;
        items[at] = falsified;
        watch(literal, other, clause);
        return true;
      }
    }
    return false;
  }

  private void watch(int literal, int other, int clause) {
    int count = watchCounts[literal];
    if (count == watches[literal].length) {
      watches[literal] = Arrays.copyOf(watches[literal], 2 * count);
    }
    watches[literal][count] = other;
    watches[literal][count + 1] = clause;
    watchCounts[literal] = count + 2;
  }
}

package pcarp.bound.timing.sat;

import java.util.Arrays;

/** A heap of the variables, led by those that took part in the most recent conflicts (VSIDS). */
final class VariableOrder {
  private static final double DECAY = 0.95;
  private static final double RESCALE_AT = 1e100;

  private final double[] activity;
  private final int[] heap;
  private final int[] position;
  private int size;
  private double increment = 1;

  VariableOrder(int variables) {
    activity = new double[variables];
    heap = new int[variables];
    Arrays.setAll(heap, variable -> variable);
    position = heap.clone();
    size = variables;
  }

  void bump(int variable) {
    activity[variable] += increment;
    if (position[variable] >= 0) {
      siftUp(variable, position[variable]);
    }
  }

  void decay() {
    increment /= DECAY;
    if (increment > RESCALE_AT) {
      Arrays.setAll(activity, variable -> activity[variable] / RESCALE_AT);
      increment /= RESCALE_AT;
    }
  }

  void insert(int variable) {
    if (position[variable] < 0) {
      siftUp(variable, size++);
    }
  }

  /** Removes the most active variable; -1 if there is none. */
  int poll() {
    if (size == 0) {
      return -1;
    }
    int first = heap[0];
    int last = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && activity[heap[child + 1]] > activity[heap[child]]) {
        child++;
      }
      if (activity[heap[child]] <= activity[last]) {
        break;
      }
      place(heap[child], at);
      at = child;
    }
    place(last, at);
    position[first] = -1;
    return first;
  }

  private void siftUp(int variable, int from) {
    int at = from;
    while (at > 0 && activity[heap[(at - 1) / 2]] < activity[variable]) {
      place(heap[(at - 1) / 2], at);
      at = (at - 1) / 2;
    }
    place(variable, at);
  }

  private void place(int variable, int at) {
    heap[at] = variable;
    position[variable] = at;
  }
}

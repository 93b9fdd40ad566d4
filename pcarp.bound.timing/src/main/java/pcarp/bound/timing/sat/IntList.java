package pcarp.bound.timing.sat;

import java.util.Arrays;

/** A growing list of primitive ints, open to the solver's inner loops. */
final class IntList {
  int[] items = new int[4];
  int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }
}

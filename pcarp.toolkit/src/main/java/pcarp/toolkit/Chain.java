package pcarp.toolkit;

import java.util.List;

/** Edges in their order from one station of the instance to another. */
record Chain(int from, int to, List<Integer> edges) {}

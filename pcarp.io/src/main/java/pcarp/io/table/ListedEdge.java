package pcarp.io.table;

import pcarp.api.Edge;

/**
 * An edge as one row lists it.
 *
 * @param hasId whether the row gave the edge's id; if not, the edge has yet to be numbered
 */
record ListedEdge(Edge edge, long line, boolean hasId) {
  /** The edge under its own id, or else under this one. */
  Edge numbered(String id) {
    return hasId || edge.id().equals(id) ? edge : edge.withId(id);
  }
}

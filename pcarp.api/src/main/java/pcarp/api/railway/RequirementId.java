package pcarp.api.railway;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Requirement;

/**
 * A requirement as a railway knows it from plan to plan.
 *
 * @param edge the id of its edge
 */
public record RequirementId(String edge, String programme, String name) {
  public static RequirementId of(Edge edge, Due due) {
    return new RequirementId(edge.id(), due.programme(), due.name());
  }

  /** The one for which an edge's own period stands, whether it has one or not. */
  public static RequirementId plain(String edge) {
    return new RequirementId(edge, Requirement.INSPECTION, Requirement.INSPECTION);
  }

  /** All that some edges state, in their order. */
  public static Map<RequirementId, Due> dues(List<Edge> edges) {
    Map<RequirementId, Due> dues = new LinkedHashMap<>();
    edges.forEach(edge -> edge.dues().forEach(due -> dues.put(of(edge, due), due)));
    return dues;
  }

  /** The days since each last inspection that some edges state, even where they need none. */
  public static Map<RequirementId, Integer> lasts(List<Edge> edges) {
    Map<RequirementId, Integer> lasts = new LinkedHashMap<>();
    for (Edge edge : edges) {
      edge.last().ifPresent(days -> lasts.put(plain(edge.id()), days));
      edge.dues().forEach(due -> due.last().ifPresent(days -> lasts.put(of(edge, due), days)));
    }
    return lasts;
  }

  /** With another id for its edge. */
  public RequirementId mapped(UnaryOperator<String> id) {
    return new RequirementId(id.apply(edge), programme, name);
  }
}

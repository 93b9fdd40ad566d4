package pcarp.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The requirements of an instance, in the order of their edges. */
final class Requirements {
  final List<Requirement> all;
  final List<List<Requirement>> byEdge = new ArrayList<>();

  Requirements(InstanceBuilder draft) {
    List<Requirement> found = new ArrayList<>();
    for (Edge track : draft.edges) {
      List<Requirement> own =
          Requirement.isStatedBy(track)
              ? List.of(new Requirement(found.size(), byEdge.size(), track, draft))
              : List.of();
      found.addAll(own);
      byEdge.add(own);
    }
    all = List.copyOf(found);
  }

  boolean areAlike(int edge, int other) {
    List<Requirement> ours = byEdge.get(edge);
    List<Requirement> theirs = byEdge.get(other);
    return ours.size() == theirs.size()
        && IntStream.range(0, ours.size())
            .allMatch(each -> ours.get(each).isLike(theirs.get(each)));
  }
}

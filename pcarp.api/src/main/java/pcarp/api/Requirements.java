package pcarp.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The requirements of an instance, in the order of their edges. */
final class Requirements {
  final List<Requirement> all;
  final List<List<Requirement>> byEdge = new ArrayList<>();
  final List<String> programmes;

  Requirements(InstanceBuilder draft) {
    List<Requirement> found = new ArrayList<>();
    for (Edge track : draft.edges) {
      int first = found.size();
      for (Due due : track.dues()) {
        found.add(new Requirement(found.size(), byEdge.size(), due, draft));
      }
      byEdge.add(List.copyOf(found.subList(first, found.size())));
    }
    all = List.copyOf(found);
    programmes = all.stream().map(Requirement::programme).distinct().toList();
  }

  void addFeatures(Set<Feature> features) {
    for (Requirement requirement : all) {
      requirement.stated().addFeatures(features);
      if (!requirement.stated().isPlain()) {
        features.add(Feature.PROGRAMMES);
      }
    }
  }

  /** Throws a {@link PcarpException} if a requirement does not fit its instance. */
  void check(Instance instance) {
    if (all.stream().mapToLong(each -> each.windows().size()).sum() > Limits.maxWindows()) {
      throw PcarpException.badInput(
          "The requirements have more than 5,000,000 windows together, which is the limit. Plan"
              + " fewer --days.");
    }
    for (List<Requirement> ofEdge : byEdge) {
      Set<String> names = new HashSet<>();
      for (Requirement requirement : ofEdge) {
        if (!names.add(requirement.name())) {
          throw PcarpException.badInput(
              "%s has two requirements called \"%s\". Give each its own \"name\"."
                  .formatted(instance.edgeLabel(requirement.edge()), requirement.name()));
        }
        check(instance, requirement);
      }
    }
  }

  private static void check(Instance instance, Requirement requirement) {
    Due due = requirement.stated();
    if (instance.isOpen() && due.period().isPresent() && due.last().isEmpty()) {
      throw PcarpException.badInput(
          "The horizon is open, but the last inspection of "
              + instance.label(requirement)
              + " is not given.");
    }
    if (due.target().orElse(-1) >= due.period().orElse(0)) {
      throw PcarpException.badInput(
          "The target of %s is %d days, but %s. A target must lie below a period."
              .formatted(
                  instance.label(requirement),
                  due.target().orElseThrow(),
                  due.period().isEmpty()
                      ? "it has no period"
                      : "its period is " + due.period().getAsInt()));
    }
    for (Window window : due.windows()) {
      if (window.last() > instance.days()) {
        throw PcarpException.badInput(
            "A window of %s ends on day %d, but the plan has %d days. End it sooner, or try --days %d."
                .formatted(
                    instance.label(requirement), window.last(), instance.days(), window.last()));
      }
    }
  }

  boolean areAlike(int edge, int other) {
    List<Requirement> ours = byEdge.get(edge);
    List<Requirement> theirs = byEdge.get(other);
    return ours.size() == theirs.size()
        && IntStream.range(0, ours.size())
            .allMatch(each -> ours.get(each).isLike(theirs.get(each)));
  }
}

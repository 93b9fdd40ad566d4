package pcarp.engine.compliance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pcarp.api.Due;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RequirementId;

/** The cells of the column {@code period}: a number of days, or the words for any other rule. */
final class RuleWords {
  static final String JOB = "job";

  private RuleWords() {}

  /** All of a requirement's rules; empty if it asks for no pass. */
  static Optional<Object> of(RequirementId id, Due due, Railway railway) {
    List<Object> rules = new ArrayList<>(due.quotas());
    if (railway.orders().windows().containsKey(id)) {
      rules.add("windows");
    }
    if (rules.isEmpty()) {
      return due.get(Due.PERIOD).map(days -> days);
    }
    due.period().ifPresent(days -> rules.add(days + " days"));
    return Optional.of(rules.stream().map(Object::toString).collect(Collectors.joining("; ")));
  }
}

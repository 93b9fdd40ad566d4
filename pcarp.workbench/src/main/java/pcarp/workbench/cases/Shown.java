package pcarp.workbench.cases;

import static pcarp.workbench.http.Refusal.Status.NOT_FOUND;

import java.util.List;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.io.ReportParts;
import pcarp.lib.threads.Lazy;

/** A plan, or track that has none yet, with what was said as it was read. */
public final class Shown {
  private final Instance instance;
  private final Optional<Plan> plan;
  private final List<String> differences;
  private final List<String> notices;
  private final Lazy<ReportParts.View> view = new Lazy<>();
  private final Lazy<String> network = new Lazy<>();

  Shown(Instance instance, List<String> notices) {
    this(instance, Optional.empty(), List.of(), notices);
  }

  Shown(Plan plan, List<String> differences, List<String> notices) {
    this(plan.instance(), Optional.of(plan), differences, notices);
  }

  private Shown(
      Instance instance, Optional<Plan> plan, List<String> differences, List<String> notices) {
    this.instance = instance;
    this.plan = plan;
    this.differences = differences;
    this.notices = List.copyOf(notices);
  }

  public Instance instance() {
    return instance;
  }

  public Plan plan() {
    return plan.orElseThrow(() -> NOT_FOUND.because(CasePlans.NO_PLAN));
  }

  /** Between its railway and the one before. */
  public List<String> differences() {
    return differences;
  }

  public List<String> notices() {
    return notices;
  }

  public ReportParts.View view(ReportParts parts) {
    return view.get(() -> plan.map(parts::of).orElseGet(() -> parts.of(instance)));
  }

  /** The network is kept, since most screens open with it. */
  public String section(String name, ReportParts parts) {
    return name.equals("network")
        ? network.get(() -> view(parts).section(name))
        : view(parts).section(name);
  }
}

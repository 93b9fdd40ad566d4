package pcarp.workbench.cases;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.lib.arguments.SolveArguments;
import pcarp.workbench.store.Manifest;

/** What a client asks of a job. */
public record JobOrder(
    Optional<Kind> kind, Optional<String> strategy, Optional<List<String>> options) {
  static final Duration LONGEST = Duration.ofHours(12);

  private static final int MOST_THREADS = 16;

  /** A plug-in might take any other text for a file or a command. */
  private static final Pattern PLAIN_SETTING = Pattern.compile("[-+\\d][-+\\d.:%e]*|true|false");

  /** Where a job starts. */
  public enum Kind {
    /** From the files. */
    @JsonProperty("solve")
    SOLVE,
    /** From the current plan and the changes. */
    @JsonProperty("replan")
    REPLAN,
    /** From the current plan, which may break rules. */
    @JsonProperty("mend")
    MEND
  }

  Kind kindFor(Manifest manifest) {
    if (kind.isPresent()) {
      return kind.get();
    }
    if (manifest.current().filter(plan -> !plan.figures().valid()).isPresent()) {
      return Kind.MEND;
    }
    boolean afresh =
        manifest.published().isEmpty() && ChangedInputs.areAll(manifest.state().changes());
    return afresh ? Kind.SOLVE : Kind.REPLAN;
  }

  Options withinLimits(CaseOptions reader) {
    Options given = reader.parse(new SolveArguments(), options.orElse(List.of())).options(reader);
    if (given.timeLimit().filter(limit -> limit.compareTo(LONGEST) > 0).isPresent()) {
      throw PcarpException.badInput(
          "A job may take " + LONGEST.toHours() + " hours at most. Try a shorter --time-limit.");
    }
    int threads = Math.max(MOST_THREADS, Options.defaults().threads());
    if (given.threads() > threads) {
      throw PcarpException.badInput("A job may have " + threads + " --threads at most.");
    }
    if (!given.settings().values().stream().allMatch(PLAIN_SETTING.asMatchPredicate())) {
      throw PcarpException.badInput("In the workbench, --set takes only numbers, true and false.");
    }
    return strategy.map(given::withStrategy).orElse(given);
  }
}

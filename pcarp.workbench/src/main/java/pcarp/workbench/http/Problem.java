package pcarp.workbench.http;

import java.util.List;
import java.util.function.UnaryOperator;
import pcarp.api.PcarpException;

/**
 * Why a request or a job has failed.
 *
 * @param notices what was understood until then
 */
public record Problem(String message, List<PcarpException.Choice> choices, List<String> notices) {
  public static Problem of(Throwable thrown, List<String> notices, UnaryOperator<String> wording) {
    List<String> worded = notices.stream().map(wording).toList();
    if (thrown instanceof Refusal) {
      return new Problem(wording.apply(String.valueOf(thrown.getMessage())), List.of(), worded);
    }
    PcarpException failure = explained(thrown);
    return new Problem(wording.apply(failure.getMessage()), failure.choices(), worded);
  }

  static int status(Throwable thrown) {
    if (thrown instanceof Refusal refusal) {
      return refusal.code();
    }
    return switch (explained(thrown).kind()) {
      case BAD_INPUT, NO_PLAN -> 422;
      case FAULT -> 500;
      case UNAVAILABLE -> 503;
    };
  }

  private static PcarpException explained(Throwable thrown) {
    return PcarpException.fault("The workbench", thrown);
  }
}

package pcarp.lib.arguments;

import java.time.Duration;
import java.time.LocalDate;
import pcarp.api.PcarpException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Reads words into the annotated fields of an object. An option that names a file must be of the
 * type {@link java.nio.file.Path}, by which the workbench keeps it inside a case.
 */
public final class Parsers {
  private Parsers() {}

  public static CommandLine around(Object command) {
    // A station may be called @home, and is then no file of arguments.
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setSeparator("=")
        .registerConverter(Duration.class, Values::duration)
        .registerConverter(LocalDate.class, Values::date);
  }

  /** What was wrong with the words, and then the advice. */
  public static PcarpException explain(ParameterException wrong, String advice) {
    if (wrong instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      return PcarpException.unknown(
          "option",
          unmatched.getUnmatched().get(0).replaceFirst("=.*", ""),
          wrong.getCommandLine().getCommandSpec().optionsMap().keySet(),
          advice);
    }
    String message =
        String.valueOf(wrong.getMessage())
            .replaceFirst("is not an? (int|long)$", "is not a whole number, or is too large")
            .replaceFirst("is not a double$", "is not a number")
            .replaceFirst("^Unmatched (arguments?) (at|from) index [0-9]+", "Unexpected $1");
    return PcarpException.badInput(
        (message + (message.endsWith(".") ? " " : ". ") + advice).strip());
  }
}

package pcarp.api;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A failure that a user can act on. Its message is shown as it is, without a stack trace. */
public final class PcarpException extends RuntimeException {
  /** Whose move it is. The command line turns each kind into an exit code. */
  public enum Kind {
    /** The product or a plug-in went wrong. */
    FAULT,
    /** A file, name or option is wrong. */
    BAD_INPUT,
    /** No plan was found, or a given plan breaks a rule. */
    NO_PLAN,
    /** A solver or plug-in cannot be used now. */
    UNAVAILABLE
  }

  private final Kind kind;

  public PcarpException(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  public static PcarpException badInput(String message) {
    return new PcarpException(Kind.BAD_INPUT, message, null);
  }

  public static PcarpException unavailable(String message) {
    return new PcarpException(Kind.UNAVAILABLE, message, null);
  }

  /** Bad input: a name that is none of the known ones. The message suggests the nearest. */
  public static PcarpException unknown(
      String what, String name, Collection<String> known, String advice) {
    String guess =
        Spelling.nearest(name, known).map(near -> " Did you mean " + near + "?").orElse("");
    return badInput(("Unknown " + what + " \"" + name + "\"." + guess + " " + advice).strip());
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** The same failure, with a place such as {@code network.csv, line 14} in front. */
  public PcarpException at(String place) {
    return new PcarpException(kind, place + ": " + getMessage(), this);
  }
}

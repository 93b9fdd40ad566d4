package pcarp.api;

import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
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

  /** A chain of causes may be a loop. */
  private static final int MOST_CAUSES = 20;

  private final Kind kind;

  public PcarpException(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  public static PcarpException badInput(String message) {
    return new PcarpException(Kind.BAD_INPUT, message, null);
  }

  public static PcarpException badInput(String message, @Nullable Throwable cause) {
    return new PcarpException(Kind.BAD_INPUT, message, cause);
  }

  public static PcarpException unavailable(String message) {
    return new PcarpException(Kind.UNAVAILABLE, message, null);
  }

  public static PcarpException unavailable(String message, Throwable cause) {
    return new PcarpException(Kind.UNAVAILABLE, message, cause);
  }

  /**
   * A fault of something, such as {@code The planner}, unless the cause explains itself. Where a
   * lack of memory lies behind it, however deep, the message says how to give Java more than it
   * has.
   */
  public static PcarpException fault(String subject, Throwable cause) {
    if (cause instanceof PcarpException known) {
      return known;
    }
    boolean full =
        Stream.iterate(cause, Objects::nonNull, Throwable::getCause)
            .limit(MOST_CAUSES)
            .anyMatch(OutOfMemoryError.class::isInstance);
    return new PcarpException(
        Kind.FAULT,
        full
            ? subject + " ran out of memory. " + largerHeap()
            : subject + " failed: " + cause + ". Try --debug to see where.",
        cause);
  }

  /** Advice on a heap of at least twice the size. */
  private static String largerHeap() {
    long gigabytes = 1 + (Runtime.getRuntime().maxMemory() >> 29);
    return "Try a larger heap, such as PCARP_JAVA_OPTS=-Xmx" + gigabytes + "g.";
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

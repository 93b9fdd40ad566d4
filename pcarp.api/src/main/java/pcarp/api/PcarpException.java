package pcarp.api;

import java.util.Collection;
import java.util.List;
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

  /**
   * One way to settle a doubt, which a form can offer where the message names an option.
   *
   * @param label in the user's words, such as {@code The column "minutes"}
   * @param option as the shell spells it, such as {@code --column}
   * @param value such as {@code cost=minutes}; {@code true} for a flag, and empty where the user
   *     has to give one, such as a speed
   */
  public record Choice(String label, String option, String value) {}

  /** A chain of causes may be a loop. */
  private static final int MOST_CAUSES = 20;

  private final Kind kind;
  private final List<Choice> choices;

  /** A failure that puts another in other words keeps its choices. */
  public PcarpException(Kind kind, String message, @Nullable Throwable cause) {
    this(kind, message, cause, cause instanceof PcarpException known ? known.choices : List.of());
  }

  private PcarpException(
      Kind kind, String message, @Nullable Throwable cause, List<Choice> choices) {
    super(message, cause);
    this.kind = kind;
    this.choices = List.copyOf(choices);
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

  /** The options of which any one would settle the matter; often none. */
  public List<Choice> choices() {
    return choices;
  }

  public PcarpException withChoices(List<Choice> offered) {
    return new PcarpException(kind, getMessage(), this, offered);
  }

  public PcarpException withChoices(Choice... offered) {
    return withChoices(List.of(offered));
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

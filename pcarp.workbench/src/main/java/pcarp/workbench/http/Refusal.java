package pcarp.workbench.http;

/** A request that is not carried out, for a reason that has a status of its own. */
public final class Refusal extends RuntimeException {
  /** The reasons, by HTTP's names. */
  public enum Status {
    BAD_REQUEST(400),
    UNAUTHORIZED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    METHOD_NOT_ALLOWED(405),
    CONFLICT(409),
    PRECONDITION_FAILED(412),
    CONTENT_TOO_LARGE(413),
    PRECONDITION_REQUIRED(428),
    TOO_MANY_REQUESTS(429),
    INSUFFICIENT_STORAGE(507);

    private final int code;

    Status(int code) {
      this.code = code;
    }

    public Refusal because(String message) {
      return new Refusal(code, message);
    }
  }

  private final int code;

  private Refusal(int code, String message) {
    super(message);
    this.code = code;
  }

  int code() {
    return code;
  }
}

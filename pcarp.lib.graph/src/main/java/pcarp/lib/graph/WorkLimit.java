package pcarp.lib.graph;

/** Ends a search after some steps, and not by the clock, so that its findings repeat exactly. */
public final class WorkLimit {
  private final long most;
  private long spent;

  public WorkLimit(long steps) {
    most = steps;
  }

  public void spend(long steps) {
    spent += steps;
  }

  long spent() {
    return spent;
  }

  public boolean isSpent() {
    return spent > most;
  }
}

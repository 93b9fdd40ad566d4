package pcarp.bench.folder;

/** One solve of a campaign. */
public record Run(Subject subject, Method method, long seed) {
  /** The name of its files. */
  public String id() {
    return subject.id() + "_" + method.id() + "_" + seed;
  }
}

package pcarp.io;

import java.util.function.Consumer;
import pcarp.api.Edge;
import pcarp.api.io.InstanceOptions;
import pcarp.lib.text.Words;

/** Counts the edges whose file gives their times, since the user's speeds do not apply to those. */
public final class OwnTimes {
  private int times;
  private int transits;

  public void count(Edge edge) {
    times += edge.time().isPresent() ? 1 : 0;
    transits += edge.transit().isPresent() ? 1 : 0;
  }

  public boolean any() {
    return times + transits > 0;
  }

  /** Tells of each speed that was given and is passed over on some edges. */
  public void noteUnusedSpeeds(Source source, InstanceOptions options, Consumer<String> notices) {
    String notice = "%s: %s is not used where the file gives a \"%s\", as it does for %s.";
    if (options.speed().isPresent() && times > 0) {
      notices.accept(
          notice.formatted(source.name(), "--speed", "time", Words.count(times, "edge")));
    }
    if (options.transitSpeed().isPresent() && transits > 0) {
      notices.accept(
          notice.formatted(
              source.name(), "--transit-speed", "transit", Words.count(transits, "edge")));
    }
  }
}

package pcarp.io;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Passes notices on, and tells only of the first row where many have the same matter. */
public final class Notices implements Consumer<String> {
  private final Consumer<String> reader;
  private final Set<String> told = new HashSet<>();

  public Notices(Consumer<String> reader) {
    this.reader = reader;
  }

  @Override
  public void accept(String notice) {
    reader.accept(notice);
  }

  public void once(String matter, String notice) {
    if (told.add(matter)) {
      reader.accept(notice);
    }
  }
}

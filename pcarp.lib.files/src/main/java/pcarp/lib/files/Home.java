package pcarp.lib.files;

import java.nio.file.Path;
import java.util.Optional;

/** The user's own directories: under {@code PCARP_HOME} if set, else where the system has them. */
public final class Home {
  private Home() {}

  /**
   * For what can be made or fetched again: native code and graphs. The property {@code pcarp.cache}
   * moves it.
   */
  public static Path cache() {
    return Optional.ofNullable(System.getProperty("pcarp.cache"))
        .map(Path::of)
        .orElseGet(() -> UserFolders.ofThisUser().cache());
  }

  /** The watched folder of plug-in jars. */
  public static Path deploy() {
    return UserFolders.ofThisUser().deploy();
  }

  /** The workbench's folder, unless the user names another. */
  public static Path cases() {
    return deploy().resolveSibling("cases");
  }

  /** The shell's history file. */
  public static Path history() {
    return deploy().resolveSibling("history");
  }

  /** The unpacked package, which holds {@code bin/pcarp}; empty outside the launcher. */
  public static Optional<Path> installation() {
    return Optional.ofNullable(System.getProperty("pcarp.installation")).map(Path::of);
  }
}

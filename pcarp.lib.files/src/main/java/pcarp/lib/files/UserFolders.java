package pcarp.lib.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Where this user's cache and plug-ins live. Nothing is ever written into the installation. The
 * launcher has a copy of this class, so it uses the JDK alone.
 */
public record UserFolders(Path cache, Path deploy) {
  public static UserFolders ofThisUser() {
    return of(
        System.getenv(), System.getProperty("os.name"), Path.of(System.getProperty("user.home")));
  }

  static UserFolders of(Map<String, String> environment, String system, Path account) {
    Optional<Path> chosen = folder(environment, "PCARP_HOME");
    if (chosen.isPresent()) {
      return under(chosen.get());
    }
    if (system.startsWith("Windows")) {
      return under(
          folder(environment, "LOCALAPPDATA")
              .orElse(account.resolve("AppData/Local"))
              .resolve("pcarp"));
    }
    Path home = folder(environment, "HOME").orElse(account);
    if (system.startsWith("Mac")) {
      return new UserFolders(
          home.resolve("Library/Caches/pcarp"),
          home.resolve("Library/Application Support/pcarp/deploy"));
    }
    return new UserFolders(
        folder(environment, "XDG_CACHE_HOME").orElse(home.resolve(".cache")).resolve("pcarp"),
        folder(environment, "XDG_DATA_HOME")
            .orElse(home.resolve(".local/share"))
            .resolve("pcarp/deploy"));
  }

  private static UserFolders under(Path root) {
    return new UserFolders(root.resolve("cache"), root.resolve("deploy"));
  }

  private static Optional<Path> folder(Map<String, String> environment, String variable) {
    return Optional.ofNullable(environment.get(variable))
        .filter(value -> !value.isEmpty())
        .map(value -> Path.of(value).toAbsolutePath());
  }
}

package pcarp.lib.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UserFoldersTest {
  private static final Path HOME = Path.of("/home/user");

  @Test
  void eachSystemHasItsOwnPlacesUnlessPcarpHomeIsSet() {
    assertThat(UserFolders.of(Map.of(), "Linux", HOME))
        .isEqualTo(
            new UserFolders(
                HOME.resolve(".cache/pcarp"), HOME.resolve(".local/share/pcarp/deploy")));
    assertThat(UserFolders.of(Map.of("XDG_CACHE_HOME", "/fast"), "Linux", HOME).cache())
        .isEqualTo(Path.of("/fast/pcarp"));
    assertThat(UserFolders.of(Map.of(), "Mac OS X", HOME).cache())
        .isEqualTo(HOME.resolve("Library/Caches/pcarp"));
    assertThat(UserFolders.of(Map.of("LOCALAPPDATA", "/local"), "Windows 11", HOME).deploy())
        .isEqualTo(Path.of("/local/pcarp/deploy"));
    assertThat(UserFolders.of(Map.of("PCARP_HOME", "/mine"), "Linux", HOME))
        .isEqualTo(new UserFolders(Path.of("/mine/cache"), Path.of("/mine/deploy")));
  }
}

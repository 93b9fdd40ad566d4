package pcarp.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
  @TempDir Path root;

  @Test
  void whatAKilledProcessLeftIsClearedAndWhatIsInUseIsNot() throws Exception {
    Storage living = Storage.claim(root);
    Files.createFile(Files.createDirectories(root.resolve("1-dead/felix")).resolve("bundle"));
    Files.createFile(root.resolve("1-dead.lock"));
    Storage.claim(root).release();
    assertThat(root.resolve("1-dead")).doesNotExist();
    assertThat(living.folder()).isDirectory();
    living.release();
    assertThat(root).isEmptyDirectory();
  }
}

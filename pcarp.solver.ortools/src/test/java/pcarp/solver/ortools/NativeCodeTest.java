package pcarp.solver.ortools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.init.OrToolsVersion;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCodeTest {
  @TempDir Path cache;

  @Test
  void orToolsAnswersOnceLoadedAndItsVersionNamesTheFolder() {
    NativeCode.load();
    NativeCode.load();

    assertThat(NativeCode.highs()).isRegularFile();
    assertThat(NativeCode.highs().toString()).contains(OrToolsVersion.getVersionString());
  }

  @Test
  void whatAKilledProcessLeftIsCleared() throws IOException {
    Files.writeString(Files.createDirectory(cache.resolve("v1.part")).resolve("lib.so"), "ha");

    Unpacking.ensure(cache.resolve("v1"), "lib.so", NativeCodeTest::archive);

    assertThat(cache.resolve("v1/lib.so")).hasContent("whole");
    assertThat(cache.resolve("v1.part")).doesNotExist();
  }

  @Test
  void aFolderIsUnpackedAgainOnlyIfItLostTheLibrary() throws IOException {
    Path folder = Files.createDirectory(cache.resolve("v1"));

    Unpacking.ensure(folder, "lib.so", NativeCodeTest::archive);
    Unpacking.ensure(folder, "lib.so", InputStream::nullInputStream);

    assertThat(folder.resolve("lib.so")).hasContent("whole");
  }

  private static InputStream archive() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("platform/lib.so"));
      zip.write("whole".getBytes(UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}

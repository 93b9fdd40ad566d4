package pcarp.tests.release;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.osgi.service.component.annotations.Component;

/** Builds a plug-in as its author would have: with javac, bnd and an earlier release's jar. */
final class ReleasedBundle {
  static final Path RELEASE = Path.of("src/test/resources/release-1").toAbsolutePath();
  static final Path SECOND = RELEASE.resolveSibling("release-2");
  static final String NAME = "example.old";

  private ReleasedBundle() {}

  static Path write(Path folder, Path release, String source) throws Exception {
    File api = release.resolve("pcarp.api.jar").toFile();
    File annotations =
        new File(Component.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path classes = Files.createDirectory(folder.resolve("classes"));
    String classPath = api + File.pathSeparator + annotations;
    String[] arguments = {
      "--release", "17", "-proc:none", "-cp", classPath, "-d", classes.toString(), source
    };
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int code = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
    assertThat(code).as(messages.toString(StandardCharsets.UTF_8)).isZero();

    try (Builder builder = new Builder()) {
      builder.setClasspath(new File[] {classes.toFile(), api, annotations});
      builder.setBundleSymbolicName(NAME);
      builder.setPrivatePackage(ReleasedBundle.class.getPackageName());
      Path jar = folder.resolve(NAME + ".jar");
      builder.build().write(jar.toFile());
      assertThat(builder.getErrors()).isEmpty();
      return jar;
    }
  }
}

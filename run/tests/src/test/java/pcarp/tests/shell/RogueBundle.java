package pcarp.tests.shell;

import aQute.bnd.osgi.Builder;
import java.nio.file.Path;
import java.util.Map;
import pcarp.tests.Pcarp;

/** Builds a bundle around one of the {@link Rogues}, as bnd would for its author. */
public final class RogueBundle {
  private RogueBundle() {}

  /** Writes {@code NAME.jar}, whose symbolic name is {@code NAME}. */
  public static Path write(Path folder, String name, Class<?> rogue, Map<String, String> headers)
      throws Exception {
    try (Builder builder = new Builder()) {
      String file = rogue.getName().replace('.', '/') + ".class";
      builder.addClasspath(Pcarp.INSTALLATION.resolve("sdk/pcarp.api.jar").toFile());
      builder.setBundleSymbolicName(name);
      builder.setProperty(
          "-includeresource", file + "=" + Path.of("target/test-classes", file).toAbsolutePath());
      builder.setProperty("Import-Package", "pcarp.api.*, org.osgi.framework");
      headers.forEach(builder::setProperty);
      Path jar = folder.resolve(name + ".jar");
      builder.build().write(jar.toFile());
      return jar;
    }
  }
}

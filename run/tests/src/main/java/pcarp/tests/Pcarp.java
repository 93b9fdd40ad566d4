package pcarp.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs the built product as a user would: as a process, in a folder, with a home of its own. */
public final class Pcarp {
  /** How a process ended. */
  public record Result(int code, String out, String err) {}

  /** The checkout. Surefire starts in this module's folder. */
  public static final Path ROOT =
      Path.of(System.getProperty("pcarp.checkout", "../..")).toAbsolutePath().normalize();

  public static final Path INSTALLATION = ROOT.resolve("run/target/pcarp");

  /** The build's options for a Java that ends within seconds. */
  public static final String SHORT_LIVED = System.getProperty("short.lived", "");

  /** Only so that a hung process fails its test, rather than the build. */
  static final long PATIENCE_SECONDS = 180;

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  public Pcarp(Path folder) {
    this.folder = folder;
    // One cache for all tests, so that the native code is unpacked once.
    environment.put("PCARP_HOME", ROOT.resolve("run/tests/target/home").toString());
    environment.put("PCARP_JAVA_OPTS", SHORT_LIVED);
  }

  /** This runner, with one more environment variable. */
  public Pcarp with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** The process of {@code pcarp ARGUMENTS}, not yet started. */
  public ProcessBuilder command(String... arguments) {
    List<String> words = new ArrayList<>(List.of(INSTALLATION.resolve("bin/pcarp").toString()));
    words.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().putAll(environment);
    return builder;
  }

  /** Runs one command. */
  public Result run(String... arguments) {
    return finish(command(arguments), "");
  }

  /** Pipes commands to the shell. */
  public Result pipe(String... lines) {
    return finish(command(), String.join("\n", lines) + "\n");
  }

  /** Runs any process to its end. */
  public static Result finish(ProcessBuilder builder, String input) {
    try {
      Path out = Files.createTempFile("pcarp", ".out");
      Path err = Files.createTempFile("pcarp", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        try (OutputStream in = process.getOutputStream()) {
          in.write(input.getBytes(UTF_8));
        }
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
          throw new AssertionError(
              builder.command()
                  + " did not end:\n"
                  + Files.readString(out)
                  + Files.readString(err));
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}

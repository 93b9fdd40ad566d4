package pcarp.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A running process to type at and read from, with its two output streams as one. */
public final class Conversation implements AutoCloseable {
  private static final Pattern ESCAPES = Pattern.compile("\u001b(\\[[0-9;?]*[A-Za-z]|[=>])");

  private final Process process;
  private final Thread listener;
  private final Duration patience;
  private final StringBuilder heard = new StringBuilder();
  private int read;
  private int asked;

  public Conversation(ProcessBuilder builder) throws IOException {
    this(builder, Duration.ofSeconds(Pcarp.PATIENCE_SECONDS));
  }

  /** With a limit of its own on the wait for each answer. */
  public Conversation(ProcessBuilder builder, Duration patience) throws IOException {
    this.patience = patience;
    process = builder.redirectErrorStream(true).start();
    listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
  }

  private void listen() {
    char[] buffer = new char[4096];
    try (Reader output = new InputStreamReader(process.getInputStream(), UTF_8)) {
      for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
        synchronized (heard) {
          heard.append(buffer, 0, count);
        }
      }
    } catch (IOException e) {
      // The process was killed, and has no more to say.
    }
  }

  public void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Waits for a pattern, and returns all that was printed since the last one, up to its end. */
  public String await(String pattern) throws InterruptedException {
    long end = System.nanoTime() + patience.toNanos();
    while (true) {
      String text = text();
      Matcher match = Pattern.compile(pattern).matcher(text);
      if (match.find(Math.min(read, text.length()))) {
        String news = text.substring(read, match.end());
        read = match.end();
        return news;
      }
      if (System.nanoTime() > end) {
        throw new AssertionError("No " + pattern + " in:\n" + text);
      }
      if (!process.isAlive()) {
        end = Math.min(end, System.nanoTime() + TimeUnit.SECONDS.toNanos(2));
      }
      Thread.sleep(10);
    }
  }

  /** Pipes a command, and returns what was printed until it ended. */
  public String ask(String command) throws IOException, InterruptedException {
    String mark = "answered-" + ++asked;
    type(command + "\necho " + mark + "\n");
    return await(mark + "\n").replace(mark + "\n", "");
  }

  /** Repeats a command until its answer holds a pattern. */
  public String askUntil(String command, String pattern) throws IOException, InterruptedException {
    long end = System.nanoTime() + patience.toNanos();
    String answer = ask(command);
    while (!Pattern.compile(pattern).matcher(answer).find()) {
      if (System.nanoTime() > end) {
        throw new AssertionError("No " + pattern + " in:\n" + answer);
      }
      Thread.sleep(50);
      answer = ask(command);
    }
    return answer;
  }

  /** A conversation through a pseudo-terminal, which util-linux's script provides. */
  public static Conversation atTerminal(ProcessBuilder product) throws IOException {
    product
        .environment()
        .putAll(Map.of("PRODUCT", product.command().get(0), "TERM", "xterm", "SHELL", "/bin/sh"));
    // A build that runs in the background ignores Ctrl-C, and so would all that it starts.
    String start = "stty cols 200 rows 50; exec env --default-signal=INT \"$PRODUCT\"";
    return new Conversation(product.command("/usr/bin/script", "-qfec", start, "/dev/null"));
  }

  public long pid() {
    return process.pid();
  }

  public void signal(String name) throws IOException, InterruptedException {
    if (new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid()).start().waitFor() != 0) {
      throw new AssertionError("The process has ended already:\n" + text());
    }
  }

  public int exitCode() throws InterruptedException {
    if (!process.waitFor(Pcarp.PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      throw new AssertionError("The process did not end:\n" + text());
    }
    return process.exitValue();
  }

  /** All that a process which has ended printed after the last pattern. */
  public String rest() throws InterruptedException {
    listener.join(patience.toMillis());
    return text().substring(read);
  }

  private String text() {
    synchronized (heard) {
      return ESCAPES.matcher(heard).replaceAll("");
    }
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}

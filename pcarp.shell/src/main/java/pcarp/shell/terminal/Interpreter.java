package pcarp.shell.terminal;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Hashtable;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.osgi.framework.BundleContext;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;
import pcarp.shell.command.Actions;
import pcarp.shell.session.Failures;
import pcarp.shell.session.ShellState;
import pcarp.shell.session.StopRequest;

/** A Gogo session that knows the pcarp commands, and notes the exit code of what it runs. */
public final class Interpreter {
  private static final String POSIX = "cat echo grep sort sleep cd pwd ls head tail wc date";
  private static final String PROCEDURAL = "each if not throw try until while break continue";
  private static final Pattern NOT_LAYOUT = Pattern.compile("(?!\r\n)[^\t\n -~]");

  private final ShellState shell;
  private final PrintStream out;
  private final PrintStream err;
  private final CommandSession session;

  public Interpreter(
      ShellState shell, CommandProcessor processor, PrintStream out, PrintStream err) {
    this.shell = shell;
    this.out = out;
    this.err = err;
    for (String name : Actions.names()) {
      register(Function.class, new GogoFunction(shell, name), "pcarp", name);
    }
    // Starting gogo.jline would seize the terminal, and end the process its own way. So that
    // bundle is only resolved, and its commands are registered from here.
    register(Posix.class, new Posix(processor), "gogo", POSIX);
    register(Procedural.class, new Procedural(), "gogo", PROCEDURAL);
    BundleContext framework = shell.context().getBundle(0).getBundleContext();
    shell.context().registerService(Converter.class, new Converters(framework), null);
    // Commands get no input of their own, so that none can swallow the rest of a piped script.
    session = processor.createSession(InputStream.nullInputStream(), out, err);
    session.put("SCOPE", "pcarp:gogo:*");
    // Gogo takes the end of every pipeline for a terminal, and would colour what goes to a file.
    session.put("GREP_OPTS", "--color=never");
    session.put("LS_OPTS", "--color=never -l"); // columns would need a terminal's width
    session.put("HOME", System.getProperty("user.home"));
  }

  @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary
  private <T> void register(Class<T> type, T service, String scope, String functions) {
    Hashtable<String, Object> properties = new Hashtable<>();
    properties.put(CommandProcessor.COMMAND_SCOPE, scope);
    properties.put(CommandProcessor.COMMAND_FUNCTION, functions.split(" ", -1));
    shell.context().registerService(type, service, properties);
  }

  /** Runs one command whose arguments are already words, and must not be read as Gogo again. */
  public void runWords(List<String> words) {
    String command = words.get(0);
    if (!command.matches("([A-Za-z][\\w.-]*:)?[A-Za-z][\\w-]*")) {
      fail(unknown(command));
      return;
    }
    StringBuilder line = new StringBuilder(command);
    for (int index = 1; index < words.size(); index++) {
      session.put("word" + index, words.get(index));
      line.append(" $word").append(index);
    }
    run(line.toString());
  }

  public void run(String line) {
    try {
      Object result = session.execute(GogoText.escaped(line));
      if (result != null) {
        out.println(printable(session.format(result, Converter.INSPECT).toString()));
      }
    } catch (CommandNotFoundException e) {
      fail(unknown(e.getCommand()));
    } catch (InterruptedException e) {
      shell.noteExitCode(Failures.INTERRUPTED);
    } catch (OutOfMemoryError e) {
      fail(Failures.explain(e));
    } catch (Exception e) {
      fail(
          PcarpException.badInput(
              "Cannot run \""
                  + line.strip()
                  + "\": "
                  + Objects.toString(e.getMessage(), e.toString())
                  + ". Put text with spaces, brackets or quotes in double quotes."));
    }
    out.flush();
    shell.output().takeFailure().ifPresent(this::fail);
  }

  /** A value may hold a station's name. Gogo's own tabs and line ends stay. */
  private static String printable(String text) {
    return NOT_LAYOUT
        .matcher(text)
        .replaceAll(piece -> Matcher.quoteReplacement(Words.printable(piece.group())));
  }

  /** What a signal does. Returns whether a command was running. */
  public boolean interrupt(StopRequest signal) {
    if (shell.interrupt(signal)) {
      return true;
    }
    Job job = session.foregroundJob();
    if (job != null) {
      job.interrupt();
    }
    return job != null;
  }

  private static PcarpException unknown(String command) {
    return PcarpException.unknown(
        "command", Actions.bare(command), Actions.names(), "help lists them all.");
  }

  private void fail(PcarpException failure) {
    err.println(Words.printable(failure.getMessage()));
    shell.noteExitCode(Failures.exitCode(failure));
  }

  CommandSession session() {
    return session;
  }
}

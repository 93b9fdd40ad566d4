package pcarp.shell;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.jline.utils.Signals;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.PcarpException;
import pcarp.api.planner.Workbench;
import pcarp.lib.files.Home;
import pcarp.lib.text.Words;
import pcarp.shell.deploy.DeployFolder;
import pcarp.shell.session.Failures;
import pcarp.shell.session.ShellState;
import pcarp.shell.session.StandardOutput;
import pcarp.shell.session.StopRequest;
import pcarp.shell.terminal.Interpreter;
import pcarp.shell.terminal.Prompt;

/** What the launcher runs: one command, a piped script, or the prompt. It gives the exit code. */
@Component(service = Function.class, property = "main.thread=true")
public final class ShellMain implements Function<List<String>, Integer> {

  private final BundleContext context;
  private final CommandProcessor processor;
  private final StandardOutput output =
      new StandardOutput(new FileOutputStream(FileDescriptor.out));
  private final PrintStream out = new PrintStream(output, true, Charset.defaultCharset());
  private final PrintStream err =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, Charset.defaultCharset());

  @Activate
  public ShellMain(BundleContext context, @Reference CommandProcessor processor) {
    this.context = context;
    this.processor = processor;
  }

  @Override
  public Integer apply(List<String> arguments) {
    if (arguments.equals(List.of("--version")) || arguments.equals(List.of("-V"))) {
      out.println("pcarp " + context.getBundle().getVersion());
      Optional<PcarpException> lost = output.takeFailure();
      lost.map(PcarpException::getMessage).ifPresent(err::println);
      return lost.map(Failures::exitCode).orElse(0);
    }
    ShellState shell = new ShellState(context, output, err::println);
    Interpreter interpreter = new Interpreter(shell, processor, out, err);
    Signals.register("INT", () -> interrupt(shell, interpreter));
    Signals.register("TERM", () -> terminate(shell, interpreter, StopRequest.TERM));
    Signals.register("HUP", () -> terminate(shell, interpreter, StopRequest.HUP));
    new DeployFolder(Home.deploy(), shell.deployer(), shell::announce).open();
    try {
      if (!arguments.isEmpty()) {
        shell.setOneCommand();
        interpreter.runWords(commandFirst(arguments));
      } else if (Boolean.getBoolean("pcarp.keyboard")) {
        new Prompt(shell, interpreter).run(context.getBundle().getVersion().toString());
      } else {
        runScript(shell, interpreter);
      }
    } catch (IOException e) {
      err.println("Cannot read commands: " + Words.cause(e) + ".");
      shell.noteExitCode(2);
    } finally {
      // Also where a closed terminal has broken the prompt: the jobs must still write their files.
      if (shell.exitRequested()) {
        shell.jobs().cancelAll();
        shell.workbench().ifPresent(Workbench.Server::close);
      }
      Signals.register("INT", () -> shell.cutShort(StopRequest.INT));
      shell.jobs().awaitAll();
      shell.workbench().ifPresent(Workbench.Server::awaitClose);
    }
    return shell.exitCode();
  }

  private static List<String> commandFirst(List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    if (words.get(0).equals("--debug") && words.size() > 1) {
      Collections.swap(words, 0, 1);
    } else if (words.get(0).equals("--help") || words.get(0).equals("-h")) {
      words.set(0, "help");
    }
    return words;
  }

  /** Between the commands of a script, Ctrl-C can only mean the script itself. */
  private static void interrupt(ShellState shell, Interpreter interpreter) {
    if (!interpreter.interrupt(StopRequest.INT)) {
      leave(shell, StopRequest.INT);
    }
  }

  /** Ends the running command as Ctrl-C would, and then the process. */
  private static void terminate(ShellState shell, Interpreter interpreter, StopRequest signal) {
    shell.requestExit();
    shell.jobs().cutShort(signal);
    if (!interpreter.interrupt(signal)) {
      leave(shell, signal);
    }
  }

  @SuppressWarnings("SystemExitOutsideMain") // the main thread is waiting for input
  private static void leave(ShellState shell, StopRequest signal) {
    shell.cutShort(signal);
    shell.announce(signal.cutShort("pcarp"));
    shell.jobs().awaitAll();
    System.exit(signal.exitCode());
  }

  private static void runScript(ShellState shell, Interpreter interpreter) throws IOException {
    BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                new FileInputStream(FileDescriptor.in), Charset.defaultCharset()));
    String pending = "";
    String line;
    while (!shell.exitRequested() && (line = in.readLine()) != null) {
      pending += line.replaceFirst("^\uFEFF", "") + "\n";
      if (isComplete(pending)) {
        interpreter.run(pending);
        pending = "";
      }
    }
    if (!pending.isEmpty()) {
      interpreter.run(pending);
    }
  }

  private static boolean isComplete(String text) {
    try {
      new Parser(text.substring(0, text.length() - 1)).program();
      return true;
    } catch (SyntaxError e) {
      return !(e instanceof EOFError); // any other error is reported when the text is run
    }
  }
}

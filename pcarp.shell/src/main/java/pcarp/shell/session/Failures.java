package pcarp.shell.session;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import pcarp.api.PcarpException;
import pcarp.lib.arguments.Parsers;
import picocli.CommandLine.ParameterException;

/** Turns whatever went wrong into a message and an exit code. */
public final class Failures {
  /** The shells' usual code for a command that Ctrl-C cut short. */
  public static final int INTERRUPTED = 130;

  private Failures() {}

  public static PcarpException explain(Throwable thrown) {
    if (thrown instanceof ParameterException usage) {
      return Parsers.explain(
          usage, usage.getCommandLine().getCommandName() + " --help lists the options.");
    }
    if (thrown instanceof InvalidPathException path) {
      return PcarpException.badInput(
          "\"" + path.getInput() + "\" cannot be a file's name: " + path.getReason() + ".");
    }
    return PcarpException.fault("pcarp", thrown);
  }

  public static String text(PcarpException failure, boolean debug) {
    if (!debug) {
      return failure.getMessage();
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return failure.getMessage() + "\n" + trace.toString().replace("\r", "").replace("\t", "    ");
  }

  public static int exitCode(PcarpException failure) {
    return exitCode(failure.kind());
  }

  public static int exitCode(PcarpException.Kind kind) {
    return switch (kind) {
      case FAULT -> 1;
      case BAD_INPUT -> 2;
      case NO_PLAN -> 3;
      case UNAVAILABLE -> 4;
    };
  }
}

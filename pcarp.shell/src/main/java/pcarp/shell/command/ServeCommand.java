package pcarp.shell.command;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.planner.Workbench;
import pcarp.lib.files.Home;
import pcarp.shell.session.Console;
import pcarp.shell.session.ShellState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Serve the workbench to a browser on this machine, and its API to scripts.")
final class ServeCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Where the cases are kept. Default: cases, beside the deploy folder.")
  @Nullable String folder;

  @Option(names = "--port", paramLabel = "N", description = "Default 8420. 0 takes a free one.")
  int port = 8420;

  @Option(
      names = "--origin",
      paramLabel = "URL",
      description =
          "The address of a proxy in front, such as https://plan.example.org. May repeat.")
  List<URI> origins = new ArrayList<>();

  @Option(names = "--stop", description = "End the one that runs beside this shell.")
  boolean stop;

  @Override
  public void run(Console console) {
    ShellState shell = console.shell();
    if (stop) {
      shell
          .workbench()
          .orElseThrow(() -> PcarpException.badInput("No workbench is running in this shell."))
          .close();
      return;
    }
    Path cases = folder == null ? Home.cases() : console.path(folder).normalize();
    Optional<String> key =
        Optional.ofNullable(System.getenv("PCARP_KEY")).filter(it -> !it.isEmpty());
    Workbench.Server server =
        console
            .service(Workbench.class)
            .serve(new Workbench.Settings(cases, port, origins, key), shell::announce);
    shell.setWorkbench(server);
    console.onInterrupt(server::close);
    console.notice(
        "The workbench keeps its cases in %s. %s ends it. Open this address:"
            .formatted(cases, shell.isOneCommand() ? "Ctrl-C" : "serve --stop"));
    console.print(server.address().toString());
    if (shell.isOneCommand()) {
      server.awaitClose();
    }
  }
}

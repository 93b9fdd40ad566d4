package pcarp.shell.command;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.bench.api.BenchmarkGraphs;
import pcarp.shell.session.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Download benchmark graphs into the cache.")
final class FetchCommand implements Action {
  @Parameters(paramLabel = "SET", description = "gdb, val or egl.")
  String family = "";

  @Option(
      names = "--from",
      paramLabel = "URL",
      description =
          "A mirror that has Instances/CARP/NAME.dat. Default: PCARP_FETCH_URL, else GitHub.")
  @Nullable String from;

  @Override
  public void run(Console console) {
    Optional<String> mirror =
        Optional.ofNullable(System.getenv("PCARP_FETCH_URL")).filter(url -> !url.isBlank());
    Optional<String> base = from == null ? mirror : Optional.of(from);
    console.onInterrupt(Thread.currentThread()::interrupt);
    console.print(
        console.shell().service(BenchmarkGraphs.class).fetch(family, base, console::status));
  }
}

package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Vidal's HGS-CARP, which gets both cores as the better of two seeds.
 *
 * @param program its {@code gencarp}
 * @param type its number for the problem: 30 is CARP, and 34 has turn penalties
 */
record HgsCarp(Path program, int type) {
  double cost(Path file, String seconds) throws IOException, InterruptedException {
    List<Process> processes = new ArrayList<>();
    List<Path> results = new ArrayList<>();
    for (String seed : List.of("1", "2")) {
      Path folder = Files.createTempDirectory("pcarp-peer");
      results.add(folder.resolve("solution"));
      List<String> command =
          new ArrayList<>(
              List.of(program.toAbsolutePath().toString(), file.toAbsolutePath().toString()));
      command.addAll(List.of("-type", "" + type, "-t", seconds, "-seed", seed, "-sol", "solution"));
      processes.add(
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start());
    }
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < processes.size(); i++) {
      processes.get(i).waitFor();
      best = Math.min(best, Double.parseDouble(Files.readAllLines(results.get(i)).get(0)));
    }
    return best;
  }
}

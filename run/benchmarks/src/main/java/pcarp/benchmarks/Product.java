package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** The product as users start it, and what Linux says of its process. */
final class Product {
  private Product() {}

  static Pcarp in(Path folder) {
    return new Pcarp(folder).with("PCARP_JAVA_OPTS", "");
  }

  /** A figure of /proc/PID/status, such as Threads, or VmRSS in kB. */
  static long status(Conversation process, String field) throws IOException {
    String line =
        Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
            .filter(each -> each.startsWith(field + ":"))
            .findFirst()
            .orElseThrow();
    return Long.parseLong(line.replaceAll("[^0-9]", ""));
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}

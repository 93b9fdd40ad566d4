package pcarp.io.carplib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Samples;

class CarplibReaderTest {
  private static final InstanceOptions WEEKLY = InstanceOptions.none().withPeriod(7);

  @TempDir Path folder;

  private static Instance read(Path file, InstanceOptions options) throws IOException {
    return new CarplibReader().read(file, options, notice -> {}).vehicles(1).build();
  }

  private Instance read(String text, InstanceOptions options) throws IOException {
    return read(Files.writeString(folder.resolve("three.dat"), text), options);
  }

  @Test
  void onlyEdgesWithADemandGetThePeriod() throws IOException {
    assertThat(read(Samples.CARPLIB, WEEKLY).edges())
        .containsExactly(
            Edge.of("1", "1", "2", 4).withPeriod(7),
            Edge.of("2", "2", "3", 3).withPeriod(7),
            Edge.of("3", "3", "1", 10));
  }

  @Test
  void theCycleStandsInForThePeriod() throws IOException {
    assertThat(read(Samples.CARPLIB, InstanceOptions.none().withDays(5)).period(0)).isEqualTo(5);
    assertThatThrownBy(() -> read(Samples.CARPLIB, InstanceOptions.none()))
        .hasMessageContaining("--period");
  }

  @Test
  void aFileCutOffAnywhereBeforeItsLastLineIsRefused() {
    for (int length = 0; length < Samples.CARPLIB.indexOf("DEPOSITO"); length++) {
      String part = Samples.CARPLIB.substring(0, length);
      assertThatThrownBy(() -> read(part, WEEKLY)).hasMessageStartingWith("three.dat");
    }
  }

  @Test
  void anEndlessLineIsRefusedBeforeItIsRead() {
    assertThatThrownBy(() -> read("x".repeat(1_000_001), WEEKLY)).hasMessageContaining("limits");
  }

  @Test
  void everyGraphOfTheLibraryLoads() throws IOException {
    String data = System.getenv("PCARP_DATA");
    assumeTrue(data != null && Files.exists(Path.of(data, "gdb19.dat")), "needs PCARP_DATA");
    try (Stream<Path> files = Files.list(Path.of(data))) {
      for (Path file : files.filter(name -> name.toString().endsWith(".dat")).toList()) {
        assertThat(read(file, WEEKLY).edges()).isNotEmpty();
      }
    }
    assertThat(read(Path.of(data, "gdb19.dat"), WEEKLY).edges()).hasSize(11);
  }
}

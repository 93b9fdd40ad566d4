package pcarp.tests.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Instance;
import pcarp.api.io.InstanceOptions;
import pcarp.api.plugin.Schedule;
import pcarp.io.carplib.CarplibReader;

class NodeAdjacencyTableTest {
  /**
   * Table 7 of Oliveira (2017), but for gdb4, gdb7, gdb9 and gdb11, whose graphs give other means.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 3.83", "2, 3.75", "3, 3.92", "4, 3.82", "5, 3.84", "6, 4.25", "7, 3.75", "8, 7.11",
        "9, 6.00",
    "10, 3.67", "11, 5.09", "12, 4.15", "13, 3.2", "14, 2", "15, 2", "16, 2", "17, 2", "18, 2",
    "19, 4.25", "20, 3.64", "21, 3", "22, 2.82", "23, 2"
  })
  void theMeanNumberOfStagesOverAllRootsIsThatOfTheThesis(int graph, double mean)
      throws IOException {
    Optional<Path> file =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PCARP_DATA", ""))
            .map(folder -> Path.of(folder, "gdb" + graph + ".dat"))
            .filter(Files::exists)
            .findFirst();
    assumeTrue(file.isPresent(), "gdb" + graph + ".dat is not in PCARP_DATA");
    Instance instance =
        new CarplibReader()
            .read(file.orElseThrow(), InstanceOptions.none().withPeriod(30), notice -> {})
            .vehicles(1)
            .days(30)
            .build();

    List<Schedule> schedules = Parts.decomposition("na").schedules(instance);

    assertThat(
            schedules.stream()
                .mapToInt(schedule -> schedule.stages().size())
                .average()
                .orElseThrow())
        .isCloseTo(mean, within(0.01));
  }
}

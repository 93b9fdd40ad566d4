package pcarp.io.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Field;
import pcarp.api.Vehicle;

/** A field that the API gains, and files lack, would be lost whenever an instance is saved. */
class FileFieldTest {
  private static <O> List<String> keys(Stream<String> described, List<Field<O, ?>> byHand) {
    return Stream.concat(described, byHand.stream().map(Field::name)).toList();
  }

  @Test
  void filesHaveEveryFieldOfAnEdge() {
    assertThat(Edge.fields())
        .map(Field::name)
        .containsExactlyInAnyOrderElementsOf(
            keys(
                EdgeFields.ALL.stream().map(FileField::key),
                List.of(Edge.COURSE, Edge.CLOSED_DATES, Edge.DUE)));
  }

  @Test
  void filesHaveEveryFieldOfARequirement() {
    assertThat(Due.fields())
        .map(Field::name)
        .containsExactlyInAnyOrderElementsOf(DueFields.ALL.stream().map(FileField::key).toList());
  }

  @Test
  void filesHaveEveryFieldOfAVehicle() {
    assertThat(Vehicle.fields())
        .map(Field::name)
        .containsExactlyInAnyOrderElementsOf(
            keys(
                VehicleFields.ALL.stream().map(FileField::key),
                List.of(
                    Vehicle.KIND, Vehicle.RANGE, Vehicle.HOME, Vehicle.OFF, Vehicle.OFF_DATES)));
  }
}

package pcarp.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import pcarp.api.railway.Days;

class FieldTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
  private static final Edge PLAIN = Edge.of("1", "Mill", "Mine", 10);
  private static final Edge FULL =
      PLAIN
          .withPeriod(7)
          .withPenalty(5)
          .closedOn(Days.ofNumbers(List.of(2)).and(Days.between(MONDAY, MONDAY)))
          .withTime(3)
          .withTransit(2)
          .withCourse(List.of(new GeoPoint(0, 0), new GeoPoint(1, 1)))
          .withOnly(List.of("light"))
          .withOneWay(true)
          .withMinGap(2)
          .withLast(3)
          .withNext(4)
          .with(Edge.TAGS, List.of("class=A"))
          .with(Edge.DUE, List.of(Due.of("wire").withMinGap(2)));

  @Test
  void everyFieldOfAnEdgeCountsForEqualityAndCanBeClearedAlone() {
    Edge left = FULL;
    for (Field<Edge, ?> field : Edge.fields()) {
      assertThat(left.get(field)).as("%s", field).isPresent();
      assertThat(left.without(field)).isNotEqualTo(left);
      left = left.without(field);
    }
    assertThat(left).isEqualTo(PLAIN).hasSameHashCodeAs(PLAIN);
    assertThat(FULL.withId("2").withId("1")).isEqualTo(FULL);
  }

  @Test
  void aValueThatSaysNothingIsNone() {
    assertThat(PLAIN.withMinGap(1).withNext(1).withOneWay(false).withOnly(List.of()))
        .isEqualTo(PLAIN);
    assertThat(Vehicle.named("Ada").withAway(0).withDaysOff(List.of()))
        .isEqualTo(Vehicle.named("Ada"));
  }

  @Test
  void aVehicleKeepsItsOtherFieldsWhenOneIsCleared() {
    Vehicle homing = Vehicle.named("Ada").withHome("Mill", 5).withAway(2);
    assertThat(homing.withStart("Mine").without(Vehicle.START)).isEqualTo(homing);
  }

  @Test
  void edgesAreAlikeUnlessTheyDifferInSomethingThatAffectsAPlan() {
    assertThat(Edge.fields())
        .filteredOn(field -> field != Edge.LAST && areAlike(true, edge -> edge.without(field)))
        .containsExactly(Edge.TIME, Edge.TRANSIT, Edge.COURSE, Edge.TAGS);
    assertThat(areAlike(true, edge -> edge.withLast(4))).isFalse();
    assertThat(areAlike(false, edge -> edge.withLast(4).withNext(1).withPeriod(9))).isTrue();
  }

  private static boolean areAlike(boolean open, UnaryOperator<Edge> change) {
    Edge other = change.apply(Edge.of("2", "Mine", "Moor", 4).withFieldsOf(FULL));
    InstanceBuilder draft = Instance.named("two").days(7).vehicles(1).range(20).open(open);
    draft.dates(new Dates(Optional.of(MONDAY), Dates.NONE.workdays()));
    return draft.edge(FULL).edge(other).build().areAlike(0, 1);
  }
}

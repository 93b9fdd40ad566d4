package pcarp.engine.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.analysis.Diagnostic;
import pcarp.lib.graph.TravelTimes;
import pcarp.testkit.ExhaustiveSearch;

class ClosureClashTest {
  private static final int DAYS = 8;

  /** Edges S0 - S1 to S5 - S0, each due once in the cycle. */
  private static InstanceBuilder ring() {
    InstanceBuilder draft = Instance.named("ring").days(DAYS).vehicles(1);
    for (int edge = 0; edge < 6; edge++) {
      draft.edge(Edge.of("e" + edge, "S" + edge, "S" + (edge + 1) % 6, 1).withPeriod(DAYS));
    }
    return draft;
  }

  private static InstanceBuilder open(InstanceBuilder draft, int edge, Integer... days) {
    List<Integer> closed =
        IntStream.rangeClosed(1, DAYS).boxed().filter(day -> !List.of(days).contains(day)).toList();
    return draft.edges(
        draft.edges().stream()
            .map(track -> track.id().equals("e" + edge) ? track.withClosedDays(closed) : track)
            .toList());
  }

  private static String only(InstanceBuilder draft, boolean fatal) {
    List<Diagnostic> found =
        Diagnosis.of(
            draft.build(),
            Closing.FLEET,
            (changed, goal) -> Diagnosis.allows(changed, Closing.FLEET, goal));
    assertThat(found).singleElement().extracting(Diagnostic::fatal).isEqualTo(fatal);
    return found.get(0).text();
  }

  @Test
  void twoEdgesTooFarApartAreNamedAndNoOther() {
    assertThat(only(open(open(open(ring(), 0, 1), 3, 2), 4, 3, 4, 5, 6, 7), true))
        .contains("S0 - S1 (on day 1) and S3 - S4 (on day 2)", "too far apart", "--vehicles 2")
        .doesNotContain("S5");
  }

  @Test
  void theClashMayLieOverTheEndOfTheCycleAndIsGivenInDates() {
    Dates dates = new Dates(Optional.of(LocalDate.of(2027, 1, 4)), Dates.NONE.workdays());
    assertThat(only(open(open(ring(), 0, 1), 3, 8).dates(dates), true))
        .contains("S0 - S1 (on 2027-01-04) and S3 - S4 (on 2027-01-11)");
  }

  @Test
  void threeMayClashThoughAnyTwoFit() {
    assertThat(only(open(open(open(ring(), 0, 1), 2, 1), 4, 1).vehicles(2), true))
        .contains("S0 - S1", "S2 - S3", "S4 - S5", "2 vehicles", "--vehicles 3");
  }

  @Test
  void inShiftsTheRangeDecides() {
    assertThat(only(open(open(ring(), 0, 1), 3, 1).range(3.5), true))
        .contains("S0 - S1", "S3 - S4", "must be inspected");
    assertThat(Diagnosis.of(open(open(ring(), 0, 1), 3, 1).range(4).build(), Closing.FLEET))
        .isEmpty();
  }

  @Test
  void closuresOnTheWayAreNamed() {
    InstanceBuilder draft = open(open(ring(), 0, 1), 3, 1).range(9);
    assertThat(only(open(open(draft, 1, 2, 3), 4, 4, 5), true))
        .contains(
            "S0 - S1 (on day 1) and S3 - S4 (on day 1)", "S1 - S2 is closed", "S4 - S5 is closed");
  }

  @Test
  void aStartStationMayBeTooFar() {
    assertThat(only(open(ring(), 3, 1).starts(List.of("S0")), true))
        .contains("S3 - S4", "start stations");
  }

  @Test
  void edgesThatMayBeLateOnlyWarn() {
    InstanceBuilder draft = open(open(ring().days(DAYS).range(1).vehicles(1), 0, 1, 5), 3, 1, 5);
    draft.edges(
        draft.edges().stream()
            .map(
                edge ->
                    edge.closedDays().isEmpty()
                        ? Edge.of(edge.id(), edge.from(), edge.to(), 1)
                        : edge.withPeriod(4))
            .toList());
    assertThat(only(draft, false)).contains("will be late", "S0 - S1", "S3 - S4");
  }

  @Test
  void aLargeFleetIsCounted() {
    InstanceBuilder draft = Instance.named("star").days(DAYS).vehicles(40);
    for (int edge = 0; edge < 81; edge++) {
      draft.edge(
          Edge.of("e" + edge, "Hub", "Hub", 1)
              .withPeriod(DAYS)
              .withClosedDays(List.of(3, 4, 5, 6, 7, 8)));
    }
    assertThat(only(draft, true)).contains("(on days 1 to 2)", "73 more", "more than 40 vehicles");
  }

  /** A few edges that are closed most of the time. Odd seeds are in shifts. */
  private static Instance drawn(int seed) {
    Random random = new Random(seed * 7919L);
    int vehicles = 1 + random.nextInt(2);
    int days = vehicles == 1 ? 3 + random.nextInt(3) : 2 + random.nextInt(2);
    InstanceBuilder draft =
        Instance.named("seed " + seed).days(days).vehicles(vehicles).penalty(1e6);
    int edges = 3 + random.nextInt(2);
    for (int edge = 0; edge < edges; edge++) {
      int to = edge == edges - 1 ? random.nextInt(edges) : edge + 1;
      Edge track =
          Edge.of("e" + edge, "S" + edge, "S" + to, 1)
              .withTime(random.nextInt(3))
              .withTransit(random.nextInt(3))
              .withClosedDays(
                  IntStream.rangeClosed(1, days)
                      .filter(day -> random.nextInt(5) < 2)
                      .boxed()
                      .toList());
      draft.edge(random.nextInt(3) == 0 ? track : track.withPeriod(days - random.nextInt(3) / 2));
    }
    if (random.nextInt(3) == 0) {
      draft.starts(List.of("S0"));
    }
    if (seed % 2 == 1) {
      draft
          .range(2 + random.nextInt(3))
          .stabling(random.nextBoolean() ? List.of() : List.of("S0", "S2"));
    }
    return draft.build();
  }

  @Test
  void everyClashIsBorneOutByExhaustiveSearch() {
    int[] clashes = new int[4];
    for (int seed = 0; seed < Integer.getInteger("seeds", 1500); seed++) {
      Instance instance = drawn(seed);
      Closing closing = seed % 4 < 2 ? Closing.FLEET : Closing.VEHICLE;
      if (ClosureClash.find(new TravelTimes(instance), closing, Goal.VALID).isPresent()) {
        assertThat(ExhaustiveSearch.optimum(instance, closing))
            .as("%s %s", closing, instance)
            .isEmpty();
        clashes[seed % 2]++;
      } else if (ClosureClash.find(new TravelTimes(instance), closing, Goal.NEVER_LATE)
          .isPresent()) {
        assertThat(ExhaustiveSearch.optimum(instance, closing).stream())
            .as("%s %s", closing, instance)
            .allMatch(plan -> plan.check().lateDays() > 0);
        clashes[2 + seed % 2]++;
      }
    }
    assertThat(IntStream.of(clashes)).allMatch(count -> count > 10);
  }
}

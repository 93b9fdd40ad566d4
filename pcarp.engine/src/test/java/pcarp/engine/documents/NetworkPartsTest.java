package pcarp.engine.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Station;
import pcarp.api.Turn;
import pcarp.api.io.InstanceOptions;

/** {@code --part}, and stations that options give by name. */
class NetworkPartsTest {
  private static final InstanceOptions NONE = InstanceOptions.none();

  private final List<String> notices = new ArrayList<>();

  /** The part with fewer edges comes first, and has the longest period. */
  private Instance load(InstanceOptions options, String... stabling) {
    InstanceBuilder draft =
        Instance.named("parts")
            .vehicles(1)
            .stabling(List.of(stabling))
            .station(Station.of("A").withName("Ashby"))
            .station(Station.of("B").withName("Halt"))
            .station(Station.of("X").withName("Halt"))
            .station(Station.of("Y").withName("Yard"))
            .edge(Edge.of("1", "X", "Y", 2.5).withPeriod(9))
            .edge(Edge.of("2", "A", "B", 1).withPeriod(4))
            .edge(Edge.of("3", "B", "C", 2).withPeriod(4));
    return Overrides.apply(options, draft, "parts.csv", notices::add);
  }

  @Test
  void theLargestPartIsKeptAndANoticeSaysWhatIsLeftOut() {
    Instance part = load(NONE.withPart("largest"));
    assertThat(part.edges()).extracting(Edge::id).containsExactly("2", "3");
    assertThat(part.days()).isEqualTo(4);
    assertThat(part.stations()).extracting(Station::id).containsExactly("A", "B");
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("leaves out 1 other part with 1 edge of cost 2.5");
  }

  private static List<String> largest(InstanceBuilder draft) {
    Overrides.layOver(NONE.withPart("largest").withRange(99), draft.vehicles(1), "", notice -> {});
    return draft.edges().stream().map(Edge::id).toList();
  }

  @Test
  void theLargestPartIsThatOfMostCostWhichCanBeDrivenRound() {
    InstanceBuilder line =
        Instance.named("")
            .edge(Edge.of("1", "A", "B", 5).withPeriod(7))
            .edge(Edge.of("2", "B", "C", 4));
    List<Edge> edges = List.copyOf(line.edges());
    assertThat(largest(line.edge(Edge.of("3", "C", "Stub", 99).with(Edge.ONE_WAY, true))))
        .containsExactly("1", "2");
    assertThat(largest(line.edge(Edge.of("3", "X", "Y", 10).withPeriod(7)))).containsExactly("3");
    assertThat(
            largest(line.edges(edges).turns(List.of(Turn.of("B", "1", "2").withForbidden(true)))))
        .containsExactly("1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Y", "Yard", "Halt (X)"})
  void aStationIsFoundByIdNameOrLabel(String station) {
    Instance part =
        load(
            NONE.withPart(station)
                .withStarts(List.of(station))
                .withRange(99)
                .withStabling(List.of(station)));
    assertThat(part.nodes()).containsExactly("X", "Y");
    assertThat(part.starts()).isEqualTo(part.stabling()).isSubsetOf("X", "Y").hasSize(1);
  }

  @Test
  void anUnknownOrSharedNameIsRefused() {
    assertThatThrownBy(() -> load(NONE.withPart("Ashbi")))
        .hasMessageContaining("Did you mean Ashby?");
    assertThatThrownBy(() -> load(NONE.withPart("Halt")))
        .hasMessageContaining("Give the id of one: B, X.");
  }

  @Test
  void stablingOutsideThePartIsDroppedButNeverAllOfIt() {
    InstanceOptions options = NONE.withPart("largest").withRange(99);
    assertThat(load(options, "Y", "A").stabling()).containsExactly("A");
    assertThatThrownBy(() -> load(options, "Y"))
        .hasMessageContaining("No stabling station is in the part");
    assertThatThrownBy(() -> load(options.withStarts(List.of("Y"))))
        .hasMessageContaining("\"Yard\" is not in the part");
  }
}

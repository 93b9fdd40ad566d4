package pcarp.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Status;
import pcarp.api.io.InstanceOptions;
import pcarp.api.planner.Job;
import pcarp.api.planner.Listing;
import pcarp.api.planner.Planner;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Solver;
import pcarp.api.plugin.Strategy;
import pcarp.engine.registry.Registry;
import pcarp.testkit.TinyInstances;

@Timeout(120)
class PcarpTest {
  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" %s>
        <property name="pcarp.named" type="String" value="mine"/>
        <service><provide interface="pcarp.api.plugin.Strategy"/></service>
        %s
        <implementation class="pcarp.library.PcarpTest$Needy"/>
      </scr:component>
      """;

  @TempDir Path folder;

  /** Takes services in every way, and says what it has got. */
  public static final class Needy implements Strategy {
    static final List<String> EVENTS = new CopyOnWriteArrayList<>();
    private final List<Solver> solvers = new ArrayList<>();
    private Optional<Solver> absent = Optional.empty();

    public Needy(Planner planner) {
      EVENTS.clear();
      EVENTS.add("planner of " + planner.names(Solver.class).size());
    }

    void add(Decomposition decomposition, Map<String, Object> properties) {
      EVENTS.add("bound " + properties.get("pcarp.named"));
    }

    void start() {
      EVENTS.add("started with " + solvers.size() + " and " + absent);
    }

    void stop() {
      EVENTS.add("stopped");
    }

    @Override
    public void solve(Run run) {
      run.delegate(run.options().withStrategy("construct"));
    }
  }

  private Pcarp with(String description) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("OSGI-INF")).resolve("a.xml"), description);
    return Pcarp.open(
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader()));
  }

  @Test
  void everyComponentButTheCampaignsIsMadeWithoutOsgi() {
    ClassLoader loader = getClass().getClassLoader();
    assertThat(loader.getResource("org/osgi/framework/Bundle.class")).isNull();
    List<Description> all = Descriptions.of(loader);
    Components components = new Components(loader, all, new Registry());
    assertThat(all)
        .hasSizeGreaterThan(40)
        .filteredOn(each -> !each.services().contains("pcarp.bench.api.Campaigns"))
        .allSatisfy(each -> assertThat(components.instance(each)).isNotNull());
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cpsat"})
  void anOpenSolverProvesAnOptimum(String solver) {
    Options exact = Options.defaults().withStrategy("mip").withSolver(solver).withAsPublished(true);
    try (Pcarp pcarp = Pcarp.open()) {
      assertThat(pcarp.planner().solve(TinyInstances.ring(), exact).status())
          .isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void closingEndsARunningJobWithItsBestPlan() {
    Pcarp pcarp = Pcarp.open();
    Instance large =
        pcarp.documents().instance("egl-s4-like", folder, InstanceOptions.none(), notice -> {});
    Options endless =
        Options.defaults().withStrategy("search").withThreads(1).withTimeLimit(Duration.ofDays(1));
    Job job = pcarp.planner().start(large, endless, warning -> {});
    while (job.best().isEmpty()) {
      assertThat(job.await(Duration.ofMillis(10))).isEmpty();
    }
    pcarp.close();
    assertThat(job.await(Duration.ZERO).orElseThrow().plan()).isPresent();
    assertThatThrownBy(pcarp::planner).hasMessageContaining("closed");
  }

  @Test
  void aThirdPartysComponentGetsItsServicesAndItsLifeCycle() throws IOException {
    String references =
        """
        <reference interface="pcarp.api.planner.Planner" parameter="0"/>
        <reference interface="pcarp.api.plugin.Solver" cardinality="0..n" field="solvers"/>
        <reference interface="pcarp.api.plugin.Solver" cardinality="0..1" field="absent" target="(pcarp.named=x)"/>
        <reference interface="pcarp.api.plugin.Decomposition" cardinality="1..n" bind="add" target="(pcarp.named=na)"/>
        """;
    try (Pcarp pcarp =
        with(COMPONENT.formatted("init='1' activate='start' deactivate='stop'", references))) {
      assertThat(
              pcarp
                  .planner()
                  .solve(TinyInstances.ring(), Options.defaults().withStrategy("mine"))
                  .plan())
          .isPresent();
    }
    assertThat(Needy.EVENTS)
        .containsExactly(
            "planner of 4", "bound na", "started with 4 and Optional.empty", "stopped");
  }

  @Test
  void aComponentThatLacksAServiceIsUnavailableAndSpoilsNoOther() throws IOException {
    String reference = "<reference interface='example.Absent' parameter='0'/>";
    try (Pcarp pcarp = with(COMPONENT.formatted("init='1'", reference))) {
      assertThat(pcarp.planner().plugins(Strategy.class))
          .filteredOn(listing -> listing.problem().isPresent())
          .map(Listing::problem)
          .singleElement()
          .asString()
          .contains("Needy", "Nothing on the class path offers example.Absent");
      assertThat(pcarp.planner().solve(TinyInstances.ring(), Options.defaults()).plan())
          .isPresent();
    }
  }

  @Test
  void aDamagedDescriptionIsNamed() {
    assertThatThrownBy(() -> with("<component")).hasMessageContainingAll("a.xml", "is damaged");
  }
}

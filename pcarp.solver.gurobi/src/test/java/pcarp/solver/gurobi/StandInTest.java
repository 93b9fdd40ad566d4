package pcarp.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.gurobi.gurobi.GRB;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Status;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.api.mip.Variable;
import pcarp.lib.threads.Daemons;

/** The adapter on stand-ins for Gurobi's environment and model, which need no licence. */
@Timeout(120)
class StandInTest {
  @TempDir static Path classes;

  private final LicenceServer server = LicenceServer.install();
  private final Mip mip = oneVariable();
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final MipTask task = MipTask.over(mip.domain()).withOnWarning(warnings::add);
  private GurobiSolver solver = new GurobiSolver(StandInLoader::new, Duration.ofHours(1));

  /** Takes the stand-ins first, and all else from the real jar. */
  private static final class StandInLoader extends ClassLoader {
    StandInLoader() {
      super(StandInTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Path file = classes.resolve(name.replace('.', '/') + ".class");
      if (!Files.exists(file)) {
        return super.loadClass(name, resolve);
      }
      try {
        byte[] code = Files.readAllBytes(file);
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, code, 0, code.length);
      } catch (IOException failure) {
        throw new ClassNotFoundException(name, failure);
      }
    }
  }

  @BeforeAll
  static void compileTheStandIns() {
    String sources = "src/test/resources/stand-in/";
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    classes.toString(),
                    sources + "GRBEnv.java",
                    sources + "GRBModel.java"))
        .isZero();
  }

  @AfterEach
  void everyLicenceIsGivenBackWhenTheBundleStops() throws InterruptedException {
    solver.close();
    await(() -> server.held.get() == 0);
  }

  private static Mip oneVariable() {
    MipBuilder draft = Mip.builder();
    draft.integer(new Variable(Variable.Kind.MOVE, 0, 0, 0, 0), 0, 1, 1);
    return draft.build();
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(5);
    }
  }

  private MipResult solve(MipTask task) {
    try (Session session = solver.open(mip, Options.defaults())) {
      return session.solve(task);
    }
  }

  private CompletableFuture<MipResult> solveAside() {
    return CompletableFuture.supplyAsync(() -> solve(task), work -> Daemons.start("test", work));
  }

  @Test
  void aParameterFileInTheWorkingFolderChangesNoSolve() {
    server.parameterFile = true;
    assertThat(solve(task).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void listingTheSolverTakesNoLicence() {
    assertThat(solver.whyUnusable()).isEmpty();
    assertThat(server.requests).hasValue(0);
  }

  @Test
  void oneEnvironmentServesSessionAfterSession() {
    for (int session = 0; session < 5; session++) {
      assertThat(solve(task).status()).isEqualTo(Status.OPTIMAL);
    }
    assertThat(server.requests).hasValue(1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anUnusedLicenceIsGivenBack() throws InterruptedException {
    solver = new GurobiSolver(StandInLoader::new, Duration.ZERO);
    solve(task);
    await(() -> server.held.get() == 0);
    assertThat(solve(task).status()).isEqualTo(Status.OPTIMAL);
    assertThat(server.requests).hasValue(2);
  }

  @Test
  void aSlowStartIsNotTakenFromTheStagesLimitAndIsReported() {
    server.started =
        new CompletableFuture<Boolean>().completeOnTimeout(true, 1200, TimeUnit.MILLISECONDS);
    try (Session session =
        solver.open(mip, Options.defaults().withTimeLimit(Duration.ofMillis(40)))) {
      assertThat(session.solve(task.withTimeLimit(Duration.ofMillis(800))).status())
          .isEqualTo(Status.OPTIMAL);
    }
    assertThat(warnings).singleElement().asString().startsWith("Starting Gurobi took a quarter");
  }

  @Test
  void aStartThatUsesUpTheTimeIsReportedAndServesTheNextSolve() {
    server.started = new CompletableFuture<>();
    assertThat(solve(task.withStop(() -> server.requests.get() > 0)).status())
        .isEqualTo(Status.TIMEOUT);
    assertThat(warnings).singleElement().asString().contains("before Gurobi had started");

    server.started.complete(true);
    assertThat(solve(task).status()).isEqualTo(Status.OPTIMAL);
    assertThat(server.requests).hasValue(1);
  }

  @Test
  void anOverrunStartsNoOtherEnvironment() {
    server.solved = new CompletableFuture<>();
    try (Session session = solver.open(mip, Options.defaults())) {
      assertThat(session.solve(task.withStop(() -> server.solves.get() > 0)).status())
          .isEqualTo(Status.TIMEOUT);
      CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
          .execute(() -> server.solved.complete(true));
      assertThat(session.solve(task).status()).isEqualTo(Status.OPTIMAL);
    }
    assertThat(server.requests).hasValue(1);
  }

  @Test
  void sessionsSolveSideBySideWhereTheLicenceAllows() throws InterruptedException {
    server.solved = new CompletableFuture<>();
    List<CompletableFuture<MipResult>> solves = List.of(solveAside(), solveAside());
    await(() -> server.solves.get() == 2);
    server.solved.complete(true);
    assertThat(solves).allMatch(solve -> solve.join().status() == Status.OPTIMAL);
    assertThat(server.requests).hasValue(2);
  }

  @Test
  void sessionsTakeTurnsUnderALicenceForOne() throws InterruptedException {
    server.seats = 1;
    server.solved = new CompletableFuture<>();
    try (Session spare = solver.open(mip, Options.defaults())) {
      List<CompletableFuture<MipResult>> solves = List.of(solveAside(), solveAside(), solveAside());
      await(() -> server.requests.get() == 2);
      server.solved.complete(true);
      assertThat(solves).allMatch(solve -> solve.join().status() == Status.OPTIMAL);
      try (Session other = solver.open(mip, Options.defaults())) {
        await(
            () -> spare.solve(task).status() == other.solve(task).status() && !warnings.isEmpty());
      }
    }
    assertThat(server.requests).hasValue(2);
    assertThat(warnings).allMatch(warning -> warning.contains("only 1 session"));
  }

  @Test
  void aLicenceThatComesLaterIsFound() {
    server.seats = 0;
    assertThatThrownBy(() -> solve(task)).hasMessageContaining("Too many sessions");
    server.seats = 1;
    assertThat(solve(task).status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({
    GRB.Status.NUMERIC + ", numerical trouble",
    GRB.Status.SUBOPTIMAL + ", tolerances",
    GRB.Status.MEM_LIMIT + ", too large for memory"
  })
  void aFailureIsAWarningWithASolutionAndAnErrorWithout(int status, String words) {
    server.status = status;
    assertThat(solve(task).status()).isEqualTo(Status.FEASIBLE);
    assertThat(warnings).singleElement().asString().contains(words);

    server.solutions = 0;
    assertThatThrownBy(() -> solve(task))
        .isInstanceOf(PcarpException.class)
        .hasMessageContaining(words);
  }
}

package pcarp.bench.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Status;
import pcarp.bench.SampleCampaigns;
import pcarp.bench.api.Campaigns;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.campaign.RunResult;
import pcarp.bench.folder.CampaignFolder;
import pcarp.bench.runs.ResultCollector;
import pcarp.bench.tables.ReferenceMethod;

/** What a campaign tells Slurm in cases that a one-node cluster does not readily give. */
class SlurmRunsTest {
  private static final Instance NET =
      Instance.named("net").vehicles(1).edge(Edge.of("1", "A", "B", 1).withPeriod(2)).build();

  @TempDir Path root;
  private Campaign campaign =
      SampleCampaigns.campaign("net", 5, SampleCampaigns.method("mip", "2016"));
  private final List<String> submitted = new ArrayList<>();
  private Predicate<CampaignRun> finishes = run -> true;
  private int room = Integer.MAX_VALUE;
  private int arrayLimit = 2;
  private String refusal = "QOSMaxSubmitJobPerUserLimit";
  private String waiting = "short|Priority";
  private Instance content = NET;

  /** The job of each task in the queue. One task leaves at each look. */
  private final Deque<String> queue = new ArrayDeque<>();

  private final List<Integer> queuedAtSubmission = new ArrayList<>();

  private ResultCollector run(OptionalInt parallel, String... options) throws InterruptedException {
    CampaignFolder folder = new CampaignFolder(root);
    folder.prepare();
    ResultCollector collector =
        new ResultCollector(folder, campaign, new ReferenceMethod(campaign, ""), null, new Deaf());
    new SlurmRuns(folder, collector, this::answer, Duration.ofMillis(1))
        .run(new SlurmRequest(List.of(options), parallel, Path.of("pcarp"), instance -> content));
    return collector;
  }

  private String answer(List<String> command) {
    if (command.get(0).equals("scontrol")) {
      return "MaxArraySize = 1001\nSchedulerParameters = max_array_tasks=" + arrayLimit;
    }
    if (command.get(0).equals("squeue")) {
      if (waiting.endsWith("Priority")) {
        queue.poll();
      }
      return queue.stream()
          .map(job -> job + "|PENDING|" + waiting + "\n")
          .collect(Collectors.joining());
    }
    if (command.get(0).equals("scancel")) {
      queue.removeIf(command::contains);
      return "";
    }
    int tasks =
        1 + Integer.parseInt(String.join(" ", command).replaceAll(".*--array=0-(\\d+).*", "$1"));
    if (queue.size() + tasks > room) {
      throw PcarpException.badInput(
          "sbatch failed: sbatch: error: "
              + refusal
              + "\nsbatch: error: Batch job submission failed: Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)");
    }
    queuedAtSubmission.add(queue.size());
    queue.addAll(Collections.nCopies(tasks, String.valueOf(submitted.size() + 1)));
    submitted.add(String.join(" ", command));
    try {
      String script = Files.readString(Path.of(command.get(command.size() - 1)));
      campaign.runs().stream()
          .filter(run -> script.contains("run=" + run.id() + " ") && finishes.test(run))
          .forEach(
              run -> new CampaignFolder(root).save(run, SampleCampaigns.without(Status.TIMEOUT)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return submitted.size() + ";cluster\n";
  }

  @Test
  void arraysKeepToTheClustersLimitAndTogetherToTheUsers() throws InterruptedException {
    assertThat(run(OptionalInt.of(1), "--account=rail").missing()).isEmpty();
    assertThat(submitted)
        .hasSize(3)
        .allMatch(c -> c.contains("--time=4 --mem=2048M --account=rail"));
    assertThat(submitted.get(2)).contains("--array=0-0%1 --dependency=afterany:2 ");
  }

  @Test
  void aRunThatNeverEndsGetsMoreTimeTwiceAndIsThenLeft() throws InterruptedException {
    finishes = run -> run.seed() != 3;
    assertThat(run(OptionalInt.empty()).missing())
        .extracting(CampaignRun::seed)
        .containsExactly(3L);
    assertThat(submitted).hasSize(5);
    assertThat(submitted.get(4)).contains("--time=16 ", "--array=0-0 ");
  }

  @Test
  void aRunIsSubmittedOnlyOnceItsStartHasAResult() throws InterruptedException {
    CampaignMethod first = SampleCampaigns.method("a", "m");
    CampaignMethod chain =
        new CampaignMethod("chain", "a+b", "m", "highs", Map.of(), first.limits(), first.id());
    campaign = SampleCampaigns.campaign("net", 2, first, chain);
    finishes = run -> run.seed() == 1 || run.method().equals(chain);
    assertThat(run(OptionalInt.empty()).missing())
        .extracting(CampaignRun::id)
        .containsExactly("net_a.m_2", "net_chain_2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QOSMaxSubmitJobPerUserLimit",
        "AssocMaxSubmitJobLimit",
        "AssocGrpSubmitJobsLimit",
        "MaxSubmitJobsPerAccount"
      })
  void aLimitOnSubmittedJobsIsAFullQueue(String limit) {
    assertThat(Slurm.isQueueFull(PcarpException.badInput("sbatch: error: " + limit))).isTrue();
  }

  @Test
  void aCampaignLargerThanTheQueueGoesInPortionsAsTasksEnd() throws InterruptedException {
    campaign = SampleCampaigns.campaign("net", 40, SampleCampaigns.method("mip", "2016"));
    arrayLimit = 1000;
    room = 7;
    assertThat(run(OptionalInt.empty(), "--mem-per-cpu=1G").missing()).isEmpty();
    assertThat(submitted)
        .hasSizeLessThan(20)
        .allMatch(command -> command.contains("--time=4 "))
        .noneMatch(command -> command.contains("--mem="));
    assertThat(queuedAtSubmission.subList(1, submitted.size()))
        .as("the queue never runs dry")
        .doesNotContain(0);
  }

  @Test
  void aPortionDoesNotWaitForAJobThatSlurmHasForgotten() throws InterruptedException {
    room = 1;
    assertThat(run(OptionalInt.of(1)).missing()).isEmpty();
    assertThat(submitted).hasSize(5).noneMatch(command -> command.contains("--dependency"));
  }

  @Test
  void aQueueWithNoRoomAtAllIsTheUsersToSee() {
    room = 0;
    assertThatThrownBy(() -> run(OptionalInt.empty()))
        .hasMessageContainingAll("no room for even one task", "QOSMaxSubmit");
  }

  @Test
  void aRefusalForAnotherLimitIsNotWaitedOut() {
    room = 0;
    refusal = "QOSMaxWallDurationPerJobLimit";
    assertThatThrownBy(() -> run(OptionalInt.empty()))
        .hasMessageContaining("QOSMaxWall")
        .hasMessageNotContaining("no room");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PartitionTimeLimit",
        "PartitionConfig",
        "QOSMaxWallDurationPerJobLimit",
        "AssocMaxMemPerNode"
      })
  void tasksThatCanNeverStartAreCancelledWithTheReason(String reason) {
    waiting = "short|" + reason;
    finishes = run -> false;
    assertThatThrownBy(() -> run(OptionalInt.empty()))
        .hasMessageContainingAll("partition short", reason, "--partition");
    assertThat(submitted).hasSize(3);
    assertThat(queue).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "short, QOSMaxJobsPerUserLimit",
    "short, PartitionDown",
    "'short,long', PartitionTimeLimit"
  })
  void aTaskThatMayYetStartIsWaitedFor(String partitions, String reason) {
    assertThat(new Slurm.QueuedTask("1", false, partitions, reason).canNeverStart()).isFalse();
  }

  @Test
  void aClientWithoutAConfigurationIsExplained() {
    Slurm slurm =
        new Slurm(
            command -> {
              throw PcarpException.badInput(
                  "scontrol failed: Could not establish a configuration source");
            },
            "job");
    assertThatThrownBy(slurm::maxArraySize)
        .hasMessageStartingWith("Slurm is installed, but no cluster answers")
        .hasMessageContainingAll("SLURM_CONF", "drop --slurm", "configuration source");
  }

  @Test
  void aCrashedRunHasItsOwnTimeAndThatOfItsStart() throws InterruptedException, IOException {
    CampaignMethod first = SampleCampaigns.method("a", "m");
    CampaignMethod chain = SampleCampaigns.method("a+b", "m").withStart(first);
    campaign = SampleCampaigns.campaign("net", 1, first, chain);
    CampaignRun crashed = campaign.runs().get(1);
    finishes = run -> !run.equals(crashed);
    CampaignFolder folder = new CampaignFolder(root);
    folder.prepare();
    folder.save(campaign.runs().get(0), SampleCampaigns.without(Status.TIMEOUT));
    Files.writeString(
        folder.part("slurm").resolve(crashed.id() + BatchScript.CRASHED), "139 7_0 10\n");

    run(OptionalInt.empty());

    RunResult result = folder.read(crashed).orElseThrow();
    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(result.seconds()).isEqualTo(3 + 10);
  }

  @ParameterizedTest
  @CsvSource({"'', --mem=4096M", "highs, --mem=32768M"})
  void inShiftsOnlyARunWithASolverAsksForTheMemoryOfAMip(String solver, String memory)
      throws InterruptedException {
    content =
        Instance.named("net")
            .vehicles(50)
            .days(3000)
            .range(10)
            .edge(Edge.of("1", "A", "B", 1).withPeriod(2))
            .build();
    Map<String, String> limits = Map.of("threads", "8");
    campaign =
        SampleCampaigns.campaign(
            "net", 1, new CampaignMethod("m", "s", "shifts", solver, Map.of(), limits, ""));
    run(OptionalInt.empty());
    assertThat(submitted).singleElement().asString().contains(memory);
  }

  @Test
  void optionsThatWouldHideTheTasksAreRefused() {
    assertThatThrownBy(() -> Slurm.checkOptions(List.of("--job-name=mine")))
        .hasMessageContaining("--job-name=mine");
  }

  private static final class Deaf implements Campaigns.Watcher {
    @Override
    public void notice(String text) {}

    @Override
    public void finished(String line) {}

    @Override
    public void progress(Campaigns.Progress progress) {}
  }
}

package pcarp.bench.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.bench.SampleCampaigns;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.campaign.FileNames;
import pcarp.bench.campaign.RunLimits;
import pcarp.bench.campaign.RunResult;

class CampaignFolderTest {
  @TempDir Path root;

  @Test
  void aCampaignAndItsResultsComeBackAsTheyWereSaved() {
    Options limits =
        Options.defaults()
            .withTimeLimit(Duration.ofMillis(1500))
            .withStageLimit(Duration.ofNanos(1))
            .withStallLimit(Duration.ofHours(4))
            .withGap(0.01)
            .withIterations(7)
            .withRoot("São \"Bento\"")
            .withAsPublished(true);
    CampaignMethod method =
        new CampaignMethod("m", "a+b", "", "", Map.of("b.x", "3:1"), RunLimits.of(limits), "");
    Campaign campaign = SampleCampaigns.campaign("net", 2, method);
    CampaignFolder folder = new CampaignFolder(root);
    folder.prepare();
    folder.save(campaign);
    CampaignRun run = campaign.runs().get(1);
    folder.save(run, SampleCampaigns.costing(0.1 + 0.2, "fleet"));
    assertThat(folder.campaign()).isEqualTo(campaign);
    assertThat(folder.read(run)).contains(SampleCampaigns.costing(0.1 + 0.2, "fleet"));
    assertThat(folder.finished(campaign.runs())).containsExactly(run);
  }

  @Test
  void aResultThatGoesOnFromAnotherIsOnItsClock() {
    RunResult start = SampleCampaigns.costing(10, "fleet");
    RunResult better = SampleCampaigns.costing(8, "fleet").after(start);
    assertThat(better.seconds()).isEqualTo(4);
    assertThat(better.history())
        .containsExactly(new RunResult.Improvement(1, 10), new RunResult.Improvement(3, 8));
    assertThat(start.after(start).history()).isEqualTo(start.history());
  }

  @Test
  void everyCutOfTheDefinitionIsAnErrorThatNamesIt() throws IOException {
    CampaignFolder folder = new CampaignFolder(root);
    folder.save(SampleCampaigns.campaign("net", 1, SampleCampaigns.method("mip", "2016")));
    Path file = root.resolve("campaign.json");
    String whole = Files.readString(file).strip();
    for (int length = 0; length < whole.length(); length++) {
      Files.writeString(file, whole.substring(0, length));
      assertThatThrownBy(folder::campaign)
          .isInstanceOf(PcarpException.class)
          .hasMessageContaining("campaign.json");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "campaign/1, campaign/2, later one",
    "'\"id\" : \"net\"', '\"id\" : \"../net\"', file name",
    "'\"start\" : \"\"', '\"start\" : \"mip.2016\"', no earlier method",
    "60s, soon, campaign.json",
    "'\"seeds\" : [ 1 ]', '\"seeds\" : []', no seeds"
  })
  void anEditedDefinitionIsRefused(String old, String edit, String why) throws IOException {
    CampaignFolder folder = new CampaignFolder(root);
    folder.save(SampleCampaigns.campaign("net", 1, SampleCampaigns.method("mip", "2016")));
    Path file = root.resolve("campaign.json");
    Files.writeString(file, Files.readString(file).replace(old, edit));
    assertThatThrownBy(folder::campaign)
        .isInstanceOf(PcarpException.class)
        .hasMessageContaining(why);
  }

  @Test
  void aFolderHasOneCampaignAtATime() {
    try (FolderLock lock = new CampaignFolder(root).lock(notice -> {})) {
      assertThatThrownBy(() -> new CampaignFolder(root.resolve(".")).lock(notice -> {}))
          .hasMessageContaining("Another bench");
    }
    new CampaignFolder(root).lock(notice -> {}).close();
  }

  @Test
  void someoneElsesResultsAreNotOverwritten() throws IOException {
    Files.writeString(root.resolve("results.csv"), "mine");
    assertThatThrownBy(new CampaignFolder(root)::checkUnused).hasMessageContaining("results.csv");
  }

  @Test
  void namesThatWouldShareAFileAreToldApart() {
    FileNames names = new FileNames();
    assertThat(Stream.of("Net", "net", "../n_t", "n t", "東京").map(names::next))
        .containsExactly("Net", "net-2", "n-t", "n-t-2", "x");
  }
}

package pcarp.bench.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.PcarpException;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.campaign.CampaignRun;
import pcarp.bench.campaign.RunResult;
import pcarp.lib.text.Words;

/**
 * A campaign on disk. Each run has files of its own, written whole, so that any number of processes
 * can add to the folder and any of them can be killed.
 */
public final class CampaignFolder {
  private static final List<String> PARTS = List.of("instances", "plans", "runs");

  private final Path root;

  public CampaignFolder(Path root) {
    this.root = root.toAbsolutePath();
  }

  public Path root() {
    return root;
  }

  /** The instance as it was understood at the start, which is what every run solves. */
  public Path instance(CampaignInstance instance) {
    return root.resolve("instances").resolve(instance.id() + ".json");
  }

  public Path plan(CampaignRun run) {
    return root.resolve("plans").resolve(run.id() + ".json");
  }

  private Path result(CampaignRun run) {
    return root.resolve("runs").resolve(run.id() + ".json");
  }

  private Path definition() {
    return root.resolve("campaign.json");
  }

  /** A folder within this one, made if need be. */
  public Path part(String name) {
    return use(() -> Files.createDirectories(root.resolve(name)));
  }

  /** Makes the folder if need be, and takes it for this process. */
  public FolderLock lock(Consumer<String> notices) {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw PcarpException.badInput(root + " is a file. A campaign needs a folder as its --out.");
    }
    return use(() -> FolderLock.on(Files.createDirectories(root), notices));
  }

  public boolean hasCampaign() {
    return Files.exists(definition());
  }

  public Campaign campaign() {
    if (!hasCampaign()) {
      throw PcarpException.badInput(
          "There is no campaign in "
              + root
              + ". Start one with --instances, such as --instances gdb1..gdb23.");
    }
    return CampaignJson.CAMPAIGN.read(definition());
  }

  /** Refuses a folder in which a new campaign would replace files, or take them for its own. */
  public void checkUnused() {
    for (String name : List.of("results.csv", "report.html", "plans", "runs")) {
      Path path = root.resolve(name);
      if (Files.isRegularFile(path) || !names(path).isEmpty()) {
        throw PcarpException.badInput(
            root + " holds " + name + ", but no campaign.json. Choose another --out.");
      }
    }
  }

  /** Makes room for runs. */
  public void prepare() {
    PARTS.forEach(this::part);
  }

  public void save(Campaign campaign) {
    CampaignJson.CAMPAIGN.write(definition(), campaign);
  }

  public void save(CampaignRun run, RunResult result) {
    CampaignJson.RESULT.write(result(run), result);
  }

  /** Saves what a run made itself, after the result of the run that it goes on from, if any. */
  public void saveAfterStart(Campaign campaign, CampaignRun run, RunResult own) {
    save(run, campaign.start(run).flatMap(this::read).map(own::after).orElse(own));
  }

  public boolean hasResult(CampaignRun run) {
    return Files.exists(result(run));
  }

  public Optional<RunResult> read(CampaignRun run) {
    return hasResult(run) ? Optional.of(CampaignJson.RESULT.read(result(run))) : Optional.empty();
  }

  /** Makes a run missing again. */
  public void forget(CampaignRun run) {
    delete(plan(run));
    delete(result(run));
  }

  /** Picks the runs that have a result, with one look at the folder. */
  public List<CampaignRun> finished(Collection<CampaignRun> runs) {
    Set<String> files = names(root.resolve("runs"));
    return runs.stream().filter(run -> files.contains(run.id() + ".json")).toList();
  }

  /** Removes the drafts of killed writers. Only for when nothing else is at work here. */
  public void sweep() {
    for (Path part : Stream.concat(Stream.of(root), PARTS.stream().map(root::resolve)).toList()) {
      for (String name : names(part)) {
        if (name.startsWith(".pcarp-") && name.endsWith(".part")) {
          delete(part.resolve(name));
        }
      }
    }
  }

  private Set<String> names(Path folder) {
    return Files.isDirectory(folder) ? use(() -> list(folder)) : Set.of();
  }

  private static Set<String> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).collect(Collectors.toSet());
    }
  }

  public void delete(Path file) {
    use(() -> Files.deleteIfExists(file));
  }

  /** Some reading or writing in the folder. */
  public interface Access<T> {
    T get() throws IOException;
  }

  /** Puts a failure in the user's words. */
  public <T> T use(Access<T> access) {
    try {
      return access.get();
    } catch (IOException e) {
      throw PcarpException.badInput(
          "Cannot use the folder " + root + ": " + Words.cause(e) + ".", e);
    }
  }
}

package pcarp.engine.documents;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.io.Documents;
import pcarp.api.io.InstanceCatalog;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.io.InstanceWriter;
import pcarp.api.io.ModelWriter;
import pcarp.api.io.PlanReader;
import pcarp.api.io.PlanWriter;
import pcarp.api.io.Statement;
import pcarp.api.io.StatementWriter;
import pcarp.api.mip.Mip;
import pcarp.api.planner.Listing;
import pcarp.api.plugin.Plugin;
import pcarp.engine.diagnosis.Diagnosis;
import pcarp.engine.job.TrialSolves;
import pcarp.engine.registry.Deployed;
import pcarp.engine.registry.FeatureGate;
import pcarp.engine.registry.Registry;
import pcarp.lib.files.WholeFile;
import pcarp.lib.notation.Choices;
import pcarp.lib.text.Words;

/** Loads and saves through the reader or writer that is named after the file's extension. */
@Component
public final class RegistryDocuments implements Documents {
  private final Registry registry;

  @Activate
  public RegistryDocuments(@Reference Registry registry) {
    this.registry = registry;
  }

  @Override
  public Instance instance(
      String nameOrFile, Path folder, InstanceOptions options, Consumer<String> notices) {
    InstanceBuilder draft = draft(nameOrFile, folder, options, notices);
    if (draft.hasVehicles()
        || options.vehicles().isPresent()
        || options.fallbackVehicles().isPresent()) {
      return Overrides.apply(options, draft, nameOrFile, notices);
    }
    throw noFleet(
            Overrides.apply(
                options.withFallbackVehicles(Limits.maxVehicles()), draft, nameOrFile, notices))
        .at(nameOrFile);
  }

  private PcarpException noFleet(Instance instance) {
    TrialSolves trial =
        new TrialSolves(registry, Closing.FLEET, Thread.currentThread()::isInterrupted);
    return PcarpException.badInput(
            "The size of the fleet is not given." + Diagnosis.fleetAdvice(instance, trial))
        .withChoices(Choices.VEHICLES);
  }

  /** What a catalog or a reader finds, before the options are laid over it. */
  public InstanceBuilder draft(
      String nameOrFile, Path folder, InstanceOptions options, Consumer<String> notices) {
    Path file = folder.resolve(nameOrFile);
    Optional<InstanceBuilder> named =
        Files.isRegularFile(file) && !extension(file).isEmpty()
            ? Optional.empty()
            : named(nameOrFile, options, notices);
    if (named.isEmpty() && !Files.exists(file) && extension(file).isEmpty()) {
      throw PcarpException.unknown(
          "instance",
          nameOrFile,
          instances().stream().map(Listing::name).toList(),
          "There is no such file either. pcarp:instances lists the names.");
    }
    if (named.isPresent()) {
      refuseTableOptions(nameOrFile, options);
    }
    return named.orElseGet(
        () ->
            read(
                InstanceReader.class,
                "an instance",
                file,
                reader -> reader.read(file, options.in(folder), notices)));
  }

  private static void refuseTableOptions(String name, InstanceOptions options) {
    if (!options.tables().isEmpty() || options.mergeRepeats() || options.shapesTrack()) {
      throw PcarpException.badInput(
          "--fleet, --rules, --stations, --with, --possessions, --holidays, --turns, --where, --inspect-where, --snap and --merge-repeats apply to files, but %s is a named instance. Leave them out."
              .formatted(name));
    }
  }

  private Optional<InstanceBuilder> named(
      String name, InstanceOptions options, Consumer<String> notices) {
    for (Deployed<InstanceCatalog> catalog : registry.all(InstanceCatalog.class)) {
      try {
        Optional<InstanceBuilder> found =
            catalog.callOrThrow(plugin -> plugin.find(name, options, notices));
        if (found.isPresent()) {
          return found;
        }
      } catch (IOException e) {
        throw unreadable(name, e);
      }
    }
    return Optional.empty();
  }

  @Override
  public List<Listing> instances() {
    return registry.all(InstanceCatalog.class).stream()
        .flatMap(catalog -> catalog.call(InstanceCatalog::instances).stream())
        .toList();
  }

  @Override
  public Plan plan(Path file, Consumer<String> misstatements) {
    return read(PlanReader.class, "a plan", file, reader -> reader.read(file, misstatements));
  }

  private <T extends Plugin, R> R read(
      Class<T> kind, String what, Path file, Deployed.Call<T, R> call) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw PcarpException.badInput(
          "Cannot read "
              + file
              + ": "
              + (Files.exists(file) ? "it is a folder." : "there is no such file."));
    }
    if (kind.equals(InstanceReader.class) && registry.find(kind, extension(file)).isEmpty()) {
      Optional<String> advice = ForeignFormats.advice(file, extension(file));
      if (advice.isPresent()) {
        throw PcarpException.badInput("Cannot read " + file + ": " + advice.get());
      }
    }
    try {
      return byExtension(kind, "read " + what + " from", file).callOrThrow(call);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  private static PcarpException unreadable(String name, IOException cause) {
    return new PcarpException(
        PcarpException.Kind.BAD_INPUT,
        "Cannot read " + name + ": " + Words.cause(cause) + ".",
        cause);
  }

  @Override
  public Instance instance(
      String name, InputStream content, InstanceOptions options, Consumer<String> notices) {
    return asFile(
        name,
        content,
        file ->
            instance(
                file.getFileName().toString(),
                file.resolveSibling(""),
                options.in(Path.of("").toAbsolutePath()),
                notices));
  }

  @Override
  public Plan plan(String name, InputStream content, Consumer<String> misstatements) {
    return asFile(name, content, file -> plan(file, misstatements));
  }

  /** Readers go through a file more than once. Only the last part of the name is used. */
  private static <T> T asFile(String name, InputStream content, Function<Path, T> reading) {
    try {
      Path folder = Files.createTempDirectory("pcarp-");
      Path file =
          folder.resolve(name.replaceFirst("(?s).*[/\\\\:]", "").replaceFirst("^\\.*$", "file"));
      try {
        Files.copy(content, file);
        return reading.apply(file);
      } finally {
        Files.deleteIfExists(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  @Override
  public void checkPlanTarget(Instance instance, Path file) {
    planWriter(file, instance);
    WholeFile.probe(file);
  }

  @Override
  public void save(Plan plan, Path file, Consumer<String> notices) {
    save(content(plan, file), file, notices);
  }

  @Override
  public void save(Instance instance, Path file, Consumer<String> notices) {
    save(content(instance, file), file, notices);
  }

  @Override
  public void save(String title, Mip mip, Path file, Consumer<String> notices) {
    Deployed<ModelWriter> writer = byExtension(ModelWriter.class, "write a model to", file);
    save(content(writer, (plugin, out) -> plugin.write(title, mip, out)), file, notices);
  }

  @Override
  public void save(Statement statement, Path file, Consumer<String> notices) {
    save(content(statement, file), file, notices);
  }

  private static void save(WholeFile.Content content, Path file, Consumer<String> notices) {
    WholeFile.write(file, content, new KeepOtherKind(extension(file), notices));
  }

  @Override
  public void write(Plan plan, String name, OutputStream out) throws IOException {
    content(plan, Path.of(name)).writeTo(out);
  }

  @Override
  public void write(Instance instance, String name, OutputStream out) throws IOException {
    content(instance, Path.of(name)).writeTo(out);
  }

  @Override
  public void write(Statement statement, String name, OutputStream out) throws IOException {
    content(statement, Path.of(name)).writeTo(out);
  }

  private WholeFile.Content content(Plan plan, Path file) {
    return content(planWriter(file, plan.instance()), (plugin, out) -> plugin.write(plan, out));
  }

  private WholeFile.Content content(Instance instance, Path file) {
    return content(
        admitted(InstanceWriter.class, "write an instance to", file, instance),
        (plugin, out) -> plugin.write(instance, out));
  }

  private WholeFile.Content content(Statement statement, Path file) {
    return content(
        byExtension(StatementWriter.class, "write tables to", file),
        (plugin, out) -> plugin.write(statement, out));
  }

  private static <T extends Plugin> WholeFile.Content content(
      Deployed<T> writer, WriterCall<T> writing) {
    return out ->
        writer.callOrThrow(
            plugin -> {
              writing.write(plugin, out);
              return true;
            });
  }

  private interface WriterCall<T> {
    void write(T writer, OutputStream out) throws IOException;
  }

  private Deployed<PlanWriter> planWriter(Path file, Instance instance) {
    Deployed<PlanWriter> writer = admitted(PlanWriter.class, "write a plan to", file, instance);
    Optional<String> refusal = writer.call(plugin -> plugin.whyUnwritable(instance));
    if (refusal.isPresent()) {
      throw PcarpException.badInput(refusal.get()).at("Cannot write " + file);
    }
    return writer;
  }

  /** The writer of a file, provided that it may have the instance. */
  private <T extends Plugin> Deployed<T> admitted(
      Class<T> kind, String action, Path file, Instance instance) {
    Deployed<T> writer = byExtension(kind, action, file);
    FeatureGate gate = new FeatureGate(instance);
    try {
      gate.require(
          writer,
          () ->
              FeatureGate.advice(
                  "a name that ends in ",
                  gate.admitted(registry, kind).map(other -> "." + other.name()).sorted()));
    } catch (PcarpException e) {
      throw e.at("Cannot write " + file);
    }
    return writer;
  }

  private <T extends Plugin> Deployed<T> byExtension(Class<T> kind, String action, Path file) {
    List<String> known = registry.names(kind);
    if (known.isEmpty()) {
      throw PcarpException.unavailable(
          "Cannot " + action + " " + file + ": no " + Deployed.word(kind) + " is deployed.");
    }
    return registry
        .find(kind, extension(file))
        .orElseThrow(
            () ->
                PcarpException.badInput(
                    "Cannot "
                        + action
                        + " "
                        + file
                        + ": the name must end in ."
                        + String.join(" or .", known)
                        + "."))
        .usable();
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }
}

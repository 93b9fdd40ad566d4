package pcarp.bench.catalog;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceCatalog;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.planner.Listing;
import pcarp.api.plugin.Named;
import pcarp.lib.text.Words;

/**
 * The named instances: CARPLIB graphs with fleets and cycles, which for gdb1 to gdb23 are those of
 * Oliveira (2017, table 1). The periods are ours, as that study's were never published.
 */
@Component
@Named(value = "benchmark", description = "CARPLIB graphs with fleets, cycles and periods")
public final class BenchmarkCatalog implements InstanceCatalog {
  private final GraphFolders graphFolders;

  @Reference(target = "(pcarp.named=dat)", cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable InstanceReader reader;

  public BenchmarkCatalog() {
    this(GraphFolders.ofUser());
  }

  BenchmarkCatalog(GraphFolders graphFolders) {
    this.graphFolders = graphFolders;
  }

  @Override
  public List<Listing> instances() {
    return CatalogEntry.all().stream().map(this::listing).toList();
  }

  private Listing listing(CatalogEntry entry) {
    return new Listing(
        entry.name(),
        String.join(
            ", ",
            Words.count(entry.nodes(), "node"),
            Words.count(entry.edges(), "edge"),
            Words.count(entry.vehicles(), "vehicle"),
            Words.count(entry.days(), "day")),
        graphFolders.find(entry.graph()).isPresent()
            ? Optional.empty()
            : Optional.of("its graph is missing; pcarp:fetch " + entry.family() + " gets it"));
  }

  @Override
  public Optional<InstanceBuilder> find(
      String name, InstanceOptions options, Consumer<String> notices) throws IOException {
    for (CatalogEntry entry : CatalogEntry.all()) {
      if (name.equals(entry.standInName())) {
        return Optional.of(standIn(entry));
      }
      if (name.equals(entry.name())) {
        return Optional.of(realOrStandIn(entry, options.standIns(), notices));
      }
    }
    return Optional.empty();
  }

  private InstanceBuilder realOrStandIn(
      CatalogEntry entry, boolean standIns, Consumer<String> notices) throws IOException {
    Optional<Path> file = graphFolders.find(entry.graph());
    if (file.isPresent()) {
      return entry.on(read(entry, file.get(), notices));
    }
    String missing = "The graph of " + entry.name() + " is not on this machine";
    String advice =
        "Get it with pcarp:fetch %s, or set PCARP_DATA to a folder that holds %s."
            .formatted(entry.family(), entry.graph());
    if (!standIns) {
      throw PcarpException.badInput(missing + ". " + advice);
    }
    notices.accept(
        "%s, so this is %s: a generated network of the same size, fleet and cycle, whose costs say nothing about the real one. %s"
            .formatted(missing, entry.standInName(), advice));
    return standIn(entry);
  }

  private static InstanceBuilder standIn(CatalogEntry entry) {
    return entry.on(StandInNetwork.network(entry)).name(entry.standInName());
  }

  private List<Edge> read(CatalogEntry entry, Path file, Consumer<String> notices)
      throws IOException {
    InstanceReader carplib = reader;
    if (carplib == null) {
      throw PcarpException.unavailable(
          "No reader of .dat files is deployed to read " + file + ". Start the bundle pcarp.io.");
    }
    Instance graph =
        carplib
            .read(file, InstanceOptions.none().withPeriod(entry.days()), notices)
            .days(entry.days())
            .vehicles(entry.vehicles())
            .build();
    long required = graph.edges().stream().filter(edge -> edge.period().isPresent()).count();
    if (graph.nodes().size() != entry.nodes()
        || graph.edges().size() != entry.edges()
        || required != entry.edges()) {
      throw PcarpException.badInput(
          String.format(
              Locale.ROOT,
              "%s has %d nodes and %d edges, %d of them required, but %s has %d nodes and %d"
                  + " required edges. Remove that file, and try pcarp:fetch %s.",
              file,
              graph.nodes().size(),
              graph.edges().size(),
              required,
              entry.name(),
              entry.nodes(),
              entry.edges(),
              entry.family()));
    }
    return graph.edges();
  }
}

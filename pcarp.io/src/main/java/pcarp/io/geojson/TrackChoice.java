package pcarp.io.geojson;

import static pcarp.io.geojson.RailwayTags.RAILWAY;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.PcarpException.Choice;
import pcarp.io.Source;
import pcarp.io.table.value.RowSelection;
import pcarp.lib.text.Words;

/** Chooses the lines of a layer that are its track: by {@code --where}, and by their tags. */
final class TrackChoice {
  /** The lines that are track, by their places in the layer. */
  final List<Integer> lines;

  /** Their values of {@code railway}; none where the layer has no such tags. */
  final Set<String> kinds;

  private final Layer layer;

  TrackChoice(Layer layer, RowSelection selection, Consumer<String> notices) {
    this.layer = layer;
    List<Integer> asked =
        IntStream.range(0, layer.lines.size())
            .filter(line -> selection.includes(layer.lineProperties.row(line)))
            .boxed()
            .toList();
    if (asked.isEmpty()) {
      throw selection.noTrack();
    }
    if (IntStream.range(0, layer.lines.size()).noneMatch(line -> RailwayTags.isKind(kind(line)))) {
      lines = asked;
      kinds = Set.of();
      return;
    }
    Map<String, Long> counts =
        asked.stream()
            .collect(Collectors.groupingBy(this::kind, TreeMap::new, Collectors.counting()));
    kinds = choose(counts, selection.names(RAILWAY));
    lines = asked.stream().filter(line -> kinds.contains(kind(line))).toList();
    counts.keySet().removeAll(kinds);
    if (!counts.isEmpty()) {
      notices.accept(
          "%s: the track is railway=%s. Left out: %s.%s"
              .formatted(
                  layer.source.name(),
                  kinds.stream().sorted().collect(Collectors.joining(",")),
                  listed(counts),
                  counts.keySet().stream().anyMatch(RailwayTags::hasRails)
                      ? " --where railway=KIND,KIND chooses other track."
                      : ""));
    }
  }

  private String kind(int line) {
    return layer.lineProperties.text(line, RAILWAY);
  }

  private Set<String> choose(Map<String, Long> counts, boolean byUser) {
    List<String> rails = counts.keySet().stream().filter(RailwayTags::hasRails).toList();
    List<String> inUse = rails.stream().filter(RailwayTags.IN_USE::contains).toList();
    if (rails.isEmpty()) {
      throw layer.source.error(
          "no line has rails, so there is no track. It has " + listed(counts) + ".");
    }
    if (byUser || rails.size() == 1) {
      return Set.copyOf(rails);
    }
    if (inUse.contains("rail") || inUse.size() == 1) {
      return Set.of(inUse.contains("rail") ? "rail" : inUse.get(0));
    }
    List<Choice> choices =
        (inUse.isEmpty() ? rails : inUse)
            .stream()
                .map(
                    kind ->
                        new Choice(
                            "The track of the kind " + Source.quote(kind),
                            "--where",
                            RAILWAY + "=" + kind))
                .toList();
    throw layer
        .source
        .error(
            "it has several kinds of track: %s. Choose, as with --where %s."
                .formatted(listed(counts), choices.get(0).value()))
        .withChoices(choices);
  }

  private static String listed(Map<String, Long> counts) {
    return Source.some(
        counts.entrySet().stream()
            .map(
                kind ->
                    Words.count(kind.getValue(), "line")
                        + (kind.getKey().isEmpty()
                            ? " without that tag"
                            : " of " + Source.quote(kind.getKey())))
            .toList(),
        8);
  }
}

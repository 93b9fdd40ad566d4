package pcarp.io.table.station;

import static pcarp.io.Source.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.io.Source;
import pcarp.lib.notation.Choices;
import pcarp.lib.text.Words;

/** Finds the row of a table of stations for each end of an edge, and tells what is left over. */
final class StationMatching {
  private static final int EXAMPLES = 3;

  private final Source source;
  private final StationList table;
  private final Consumer<String> notices;
  private final Map<String, ListedStation> matched = new LinkedHashMap<>();

  StationMatching(Source source, StationList table, Consumer<String> notices) {
    this.source = source;
    this.table = table;
    this.notices = notices;
  }

  Map<String, ListedStation> match(Set<String> ends, StationList known, boolean hasStabling) {
    for (String end : ends) {
      List<ListedStation> found = table.called(end);
      if (found.size() > 1) {
        throw source.error(
            found.get(1).line(),
            "the track names %s, but both %s and %s are called so. Name it by its id there, or rename one."
                .formatted(quote(end), quote(found.get(0).id()), quote(found.get(1).id())));
      }
      if (found.isEmpty()) {
        found =
            known
                .withId(end)
                .flatMap(listed -> listed.station().name())
                .map(table::called)
                .orElse(List.of());
      }
      if (found.size() == 1) {
        matched.put(end, found.get(0));
      }
    }
    if (matched.size() < ends.size()) {
      matchInAnyCase(ends);
    }
    note(
        "%s of the track had no row here",
        ends.stream().filter(end -> !matched.containsKey(end)).toList());
    List<ListedStation> unused = unused();
    note("ignored %s at which no edge ends", unused.stream().map(ListedStation::id).toList());
    if (hasStabling && matched.values().stream().noneMatch(StationMatching::isStabling)) {
      if (unused.stream().anyMatch(StationMatching::isStabling)) {
        throw source
            .error(
                "no stabling station is at the end of an edge. Mark one that is, or ignore the column with --column stabling=.")
            .withChoices(Choices.noColumn("stabling"));
      }
      notices.accept(source.name() + ": no row says yes to stabling, so that column is ignored.");
    }
    return matched;
  }

  /**
   * Only rows that no edge has named exactly are open to this, since ids may differ in case alone.
   */
  private void matchInAnyCase(Set<String> ends) {
    Map<String, Set<ListedStation>> spare = new HashMap<>();
    for (ListedStation listed : unused()) {
      Stream.concat(Stream.of(listed.id()), listed.station().name().stream())
          .forEach(
              text ->
                  spare
                      .computeIfAbsent(text.toLowerCase(Locale.ROOT), key -> new HashSet<>())
                      .add(listed));
    }
    List<String> respelt = new ArrayList<>();
    for (String end : ends) {
      Set<ListedStation> found = spare.getOrDefault(end.toLowerCase(Locale.ROOT), Set.of());
      if (found.size() == 1 && matched.putIfAbsent(end, found.iterator().next()) == null) {
        respelt.add(end);
      }
    }
    note("found %s of the track in another case", respelt);
  }

  private List<ListedStation> unused() {
    Set<String> used = matched.values().stream().map(ListedStation::id).collect(Collectors.toSet());
    return table.all().stream().filter(listed -> !used.contains(listed.id())).toList();
  }

  private static boolean isStabling(ListedStation listed) {
    return listed.stabling().orElse(false);
  }

  private void note(String sentence, List<String> stations) {
    if (!stations.isEmpty()) {
      notices.accept(
          "%s: %s: %s."
              .formatted(
                  source.name(),
                  sentence.replace("%s", Words.count(stations.size(), "station")),
                  Source.some(stations.stream().map(Source::quote).toList(), EXAMPLES)));
    }
  }
}

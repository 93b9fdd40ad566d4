package pcarp.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Requirement;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.RuleBook;
import pcarp.io.field.DueFields;
import pcarp.io.field.EdgeFields;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.Heading;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.rules.RuleMatching;
import pcarp.io.table.rules.RuleTable;
import pcarp.io.table.rules.Tags;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.Horizon;

/**
 * A rule book, and the columns of a table of track that go with it: classes and last inspections.
 */
final class StretchRules {
  /** Beside "last" and the programme, as in "last inspected (geometry)". */
  private static final Set<String> FILLER =
      Set.of(
          "inspected",
          "inspection",
          "measured",
          "checked",
          "run",
          "pass",
          "date",
          "days",
          "since",
          "ago",
          "of",
          "for",
          "on");

  final RuleBook book;
  private final List<Column> classes = new ArrayList<>();
  private final Map<String, Column> lasts = new HashMap<>();

  /**
   * The table's rules, or else those that the railway has kept. The headers are not yet settled.
   */
  StretchRules(
      Optional<RuleTable> table,
      TableHeader track,
      List<JoinedTable> joined,
      InstanceOptions options)
      throws IOException {
    HeaderRow row = track.row;
    Map<String, Integer> places = new HashMap<>();
    row.headed().forEach(place -> places.putIfAbsent(Tags.key(row.text(place)), place));
    book =
        table.isEmpty()
            ? options.knownRules()
            : table
                .get()
                .read(
                    places.keySet(),
                    "The header of %s has %s. Give both tables the same header for the class."
                        .formatted(row.source().name(), row.names(row.headed())),
                    options.knownRules().programmes(),
                    Horizon.calendar(Dates.NONE, options));
    for (String key : Tags.keys(book.rows().stream().flatMap(rule -> rule.tags().stream()))) {
      Integer place = places.get(key);
      if (place == null) {
        throw row.error(
            "the saved plan's rules go by the column \"%s\", but the header has %s. Add it, or give other --rules."
                .formatted(key, row.names(row.headed())));
      }
      classes.add(Column.of(key, Content.TEXT));
      track.assign(classes.get(classes.size() - 1), place);
    }
    for (String programme : book.programmes()) {
      if (!programme.equals(Requirement.INSPECTION)) {
        reserveLast(programme, track);
        joined.forEach(other -> reserveLast(programme, other.header));
      }
    }
  }

  private void reserveLast(String programme, TableHeader header) {
    List<String> name = Heading.wordsOf(programme);
    List<Integer> places =
        header.row.headed().stream()
            .filter(
                place -> {
                  List<String> words = new ArrayList<>(Heading.wordsOf(header.row.text(place)));
                  return !name.isEmpty()
                      && name.stream().allMatch(words::remove)
                      && (words.remove("last") || words.contains("since"))
                      && FILLER.containsAll(words);
                })
            .toList();
    if (places.size() > 1) {
      throw header.row.error(
          "%s could each be the last inspection for %s. Rename all but one."
              .formatted(header.row.withValues(places), programme));
    }
    for (int place : places) {
      header.reserve(
          lasts.computeIfAbsent(
              programme,
              any ->
                  Column.of("last " + programme, Content.DATES)
                      .called("last " + programme + " inspection")),
          place);
    }
  }

  /** The columns with the last inspection for one programme. */
  Collection<Column> lastColumns() {
    return lasts.values();
  }

  /** Gives each stretch its tags and its rules. */
  void match(
      TrackLayout.ListedTrack track,
      Predicate<Stretch> isInspected,
      InstanceOptions options,
      Consumer<String> notices) {
    if (book.isEmpty()) {
      return;
    }
    RuleMatching matching =
        new RuleMatching(
            book,
            Horizon.calendar(Dates.NONE, options),
            () -> new SectionRows(track.stretches(), track.stations(), notices).lookup,
            options.isUpdate() && book.equals(options.knownRules()));
    for (int index = 0; index < track.stretches().size(); index++) {
      Stretch stretch = track.stretches().get(index);
      int edge = index;
      stretch.tags = isInspected.test(stretch) ? Tags.of(stretch.row, classes) : Tags.TRAVEL_ONLY;
      stretch.rules =
          stretch.row.placed(
              () -> matching.required(edge, stretch.tags, stretch.from + " - " + stretch.to));
    }
    matching.note(notices);
  }

  /**
   * An edge with the requirements of its rules. What its own cells say holds for each of them that
   * has no such value, but a programme with a column of its own is last inspected as that says.
   */
  Edge applyTo(Edge edge, Stretch stretch, BiFunction<Due, List<Value>, Due> lastInspection) {
    if (stretch.rules.isEmpty()) {
      return edge;
    }
    List<Due> dues = new ArrayList<>(edge.period().isPresent() ? edge.dues() : List.of());
    for (Due rule : stretch.rules.get()) {
      Column last = lasts.get(rule.programme());
      if (rule.programme().equals(Requirement.INSPECTION) && edge.period().isPresent()) {
        if (!edge.period().equals(rule.period())) {
          throw stretch
              .first(EdgeFields.PERIOD)
              .error(
                  ", but its rule says otherwise. Make the two agree, or ignore this column with --column period=.")
              .withChoices(Choices.noColumn("period"));
        }
        dues.remove(0);
      }
      dues.add(
          last == null
              ? DueFields.filledFrom(edge, rule)
              : lastInspection.apply(
                  DueFields.filledFrom(edge.without(Edge.LAST), rule), stretch.given(last)));
    }
    return edge.withDues(dues).with(Edge.TAGS, stretch.tags);
  }
}

package pcarp.io.table.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Requirement;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.RuleBook;
import pcarp.io.Folding;
import pcarp.io.Notices;
import pcarp.io.field.EdgeFields;
import pcarp.io.table.TrackColumns;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.Heading;
import pcarp.io.table.header.TableFiles;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.EdgeLookup;

/**
 * The table of rules: in the file of {@code --rules}, or else on a sheet of the track's workbook.
 */
public final class RuleTable {
  private static final int MOST_PROGRAMMES = 100;
  private static final String UNITS =
      "in of per a calendar d day days week weeks month months quarter year years";
  private static final String OF_SPANS = "inspection inspections " + UNITS;
  private static final Column PROGRAMME =
      Column.of("programme", Content.TEXT)
          .headedBestFirst(
              "programme program programm programa inspectiontype typeinspection inspection",
              "inspection of name");
  private static final Column INTERVAL =
      Column.of("interval", Content.DAYS)
          .headedBestFirst(
              "interval period periodicity frequency every howoften", "max maximum " + OF_SPANS)
          .headed(
              Heading.is(
                  "timesper inspectionsper passesper per", "calendar week month quarter year"));
  private static final Column TARGET =
      Column.of("target", Content.DAYS)
          .headedBestFirst("target aim", "interval period " + OF_SPANS);
  private static final Column MIN_GAP =
      Column.of("min gap", Content.DAYS)
          .headedBestFirst("mingap minimumgap leastgap mininterval minimuminterval", OF_SPANS);
  private static final Column PENALTY = EdgeFields.PENALTY.column().orElseThrow();
  private static final Column FROM =
      Column.of("from", Content.TEXT).headed(Heading.is("from", "station"));
  private static final Column TO =
      Column.of("to", Content.TEXT).headed(Heading.is("to", "station"));
  private static final Column VIA = Column.of("via", Content.TEXT).headed(Heading.is("via"));

  /** What a person reads, and no track is matched by. */
  private static final Predicate<Heading> REMARK =
      Heading.has(
          "note notes comment comments remark remarks description source reference ref clause");

  private static final TableKind KIND =
      new TableKind(
          "rules",
          "rule|standard|programme|regra|regel",
          List.of(PROGRAMME, INTERVAL, TARGET, MIN_GAP, PENALTY, FROM, TO, VIA),
          header -> header.names(INTERVAL) && header.row.headed().size() > 1);

  public final TableHeader header;
  private final InstanceOptions options;
  private final Notices notices;

  private RuleTable(TableHeader header, InstanceOptions options, Consumer<String> notices) {
    this.header = header;
    this.options = options;
    this.notices = new Notices(notices);
  }

  public static Optional<RuleTable> find(
      TableFiles files, boolean inShifts, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    if (!inShifts && options.rules().isPresent()) {
      throw PcarpException.badInput(
              "--rules applies only in shifts, and there is no range. Add one, such as --range 8h --speed 60.")
          .withChoices(Choices.RANGE);
    }
    List<TableHeader> tables = files.find(KIND, sheet -> isSheet(sheet, options), options.rules());
    if (!inShifts) {
      tables.forEach(
          sheet -> sheet.row.placed(notices).accept("rules are read only with --range."));
    } else if (tables.size() > 1) {
      throw tables
          .get(1)
          .row
          .error(
              "the sheets %s each hold rules. Put them on one, or hide all but one."
                  .formatted(TableKind.titles(tables)));
    }
    return tables.stream()
        .filter(any -> inShifts)
        .findFirst()
        .map(table -> new RuleTable(table, options, notices));
  }

  /** Periods by class alone may be meant for {@code --with}. A table with lengths is track. */
  private static boolean isSheet(TableHeader sheet, InstanceOptions options) {
    return sheet.names(INTERVAL)
        && !new TableHeader(sheet.row, TrackColumns.ALL, ColumnChoices.NONE)
            .names(TrackColumns.COST)
        && (KIND.isTitled(sheet)
            ? sheet.names(PROGRAMME) || options.joinedTables().isEmpty()
            : sheet.hasOwnName(PROGRAMME));
  }

  /**
   * Reads the rows.
   *
   * @param ofTrack the {@link Tags#key}s of the columns that the track has
   * @param lack what to say if it has none of this table's
   * @param programmes those that are known already, whose spelling holds
   */
  public RuleBook read(
      Set<String> ofTrack, String lack, Collection<String> programmes, Dates calendar)
      throws IOException {
    header.settle(true, notices);
    if (!header.has(INTERVAL)) {
      throw header.row.error(
          "no column is headed \"interval\" or the like; the header has %s. A table of rules has a programme, a class of track and an interval in each row."
              .formatted(header.row.names(header.row.headed())));
    }
    List<Column> classes = classes(ofTrack, lack);
    header.noteIgnored("", notices);
    Table table =
        new Table(header, List.of(PROGRAMME), 2 * Limits.maxEdges(), options, notices)
            .read("rule", Stream.of(PROGRAMME, INTERVAL).filter(header::has).toList());
    Map<String, String> spellings = new HashMap<>();
    programmes.forEach(known -> spellings.putIfAbsent(Folding.of(known), known));
    Map<List<Object>, Rule> rules = new LinkedHashMap<>();
    for (Table.Row row : options.isUpdate() ? table.someRows("rule") : table.rows) {
      String typed =
          header.has(PROGRAMME) ? row.get(PROGRAMME).givenName() : Requirement.INSPECTION;
      Rule rule =
          rule(
              row, spellings.computeIfAbsent(Folding.of(typed), first -> typed), classes, calendar);
      if (spellings.size() > programmes.size() + MOST_PROGRAMMES) {
        throw table.source.overLimit(
            row.line, "the rules name", MOST_PROGRAMMES, "programme", "Is that the right column?");
      }
      Rule earlier =
          rules.putIfAbsent(
              List.of(
                  rule.row().programme(),
                  Tags.inAnyCase(rule.row().tags()),
                  Tags.inAnyCase(rule.row().section())),
              rule);
      if (earlier != null && !earlier.due().equals(rule.due())) {
        throw row.error(
            "%s has another rule%s in %s. Make the two agree, or delete one."
                .formatted(
                    typed,
                    rule.row().tags().isEmpty() ? "" : " for " + Tags.inWords(rule.row().tags()),
                    earlier.row().place()));
      }
    }
    if (rules.isEmpty()) {
      header.row.placed(notices).accept("the table has no rules.");
    }
    return new RuleBook(rules.values().stream().map(Rule::row).toList());
  }

  /**
   * The other columns that the track has too. Were none matched, each rule would hold everywhere.
   */
  private List<Column> classes(Set<String> ofTrack, String lack) {
    HeaderRow row = header.row;
    List<Integer> others =
        header.spare().stream().filter(place -> !REMARK.test(row.heading(place))).toList();
    List<Column> classes = new ArrayList<>();
    for (int place : others) {
      String key = Tags.key(row.text(place));
      if (ofTrack.contains(key)) {
        classes.add(Column.of(key, Content.TEXT));
        header.assign(classes.get(classes.size() - 1), place);
      }
    }
    if (classes.isEmpty() && !others.isEmpty() && !header.has(FROM)) {
      throw row.error(
          "the rules cannot be matched to the track by %s. %s".formatted(row.names(others), lack));
    }
    return classes;
  }

  private Rule rule(Table.Row row, String programme, List<Column> classes, Dates calendar) {
    Value interval = row.get(INTERVAL);
    String often = span(interval);
    if (often.matches("[\\d.]+")
        && Heading.has("frequency").test(header.row.heading(header.of(INTERVAL)))) {
      throw interval.error(
          ", which could be either. Write %s days, or %1$s per year.".formatted(often));
    }
    boolean isSection = Stream.of(FROM, TO, VIA).anyMatch(end -> !row.get(end).isNone());
    Value penalty = row.get(PENALTY);
    Rule rule =
        Rule.of(
            new RuleBook.Row(
                row.place(),
                programme,
                Tags.of(row, classes),
                isSection
                    ? EdgeLookup.stations(
                        row.get(FROM).givenName(), row.get(VIA).text(), row.get(TO).givenName())
                    : List.of(),
                often,
                span(row.get(TARGET)),
                span(row.get(MIN_GAP)),
                penalty.isNone()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(penalty.notNegative())),
            calendar,
            counted -> notices.once(counted, row.place() + ": " + counted));
    if (options.openHorizon().equals(Optional.of(false))
        && rule.due().filter(due -> !due.quotas().isEmpty()).isPresent()) {
      throw interval
          .error(
              ", which counts by the calendar, and so does not come again with a cycle. Leave --horizon cycle out.")
          .withChoices(Choices.OPEN_HORIZON);
    }
    return rule;
  }

  private static String span(Value cell) {
    return cell.isNone() ? "" : cell.withUnit();
  }
}

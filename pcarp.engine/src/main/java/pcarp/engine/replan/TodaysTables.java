package pcarp.engine.replan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.SideTableReader;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.CalendarEntry.Source;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.Reading;
import pcarp.api.railway.RuleBook;
import pcarp.engine.documents.DueOverrides;
import pcarp.engine.documents.RegistryDocuments;
import pcarp.engine.documents.ShiftOverrides;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.text.Words;

/** Reads the tables of a replan, and lays them over the saved railway. */
record TodaysTables(Instance saved, Railway railway, NewHorizon horizon, Consumer<String> notices) {
  TodaysRailway read(ReplanOptions asked, RegistryDocuments documents, SideTableReader sideTables) {
    InstanceOptions given = asked.tables();
    TodaysRailway today = TodaysRailway.asSaved(saved, railway);
    InstanceBuilder draft = today.draft();
    Map<Source, List<CalendarEntry>> tables = new EnumMap<>(Source.class);
    if (asked.track().isPresent()) {
      InstanceOptions options = updating(given.forTrack(railway.reading()));
      noteKeptSelection(options);
      TodaysTrack track =
          new TodaysTrack(
              documents, asked.track().get(), options, saved, railway, horizon, notices);
      boolean listsTurns =
          given.turns().isPresent() || asked.track().get().toString().endsWith(".json");
      draft.turns(track.turns(draft.turns(), listsTurns));
      today = withTrack(draft, track, given, options);
      tables.put(Source.TRACK, List.of());
      tables.putAll(take(track.file, track.matching::ofToday, draft));
      keepKnownStabling(draft, given);
    } else {
      refuseWithoutTrack(given);
    }
    InstanceBuilder sides = sides(today);
    if (asked.track().isPresent()) {
      read(sideTables, sides, given.besideTrack());
    } else if (given.rules().isPresent()
        || given.margin().isPresent()
        || given.weekStart().isPresent()) {
      today = withRules(today, sideTables, sides, given);
    } else {
      read(sideTables, sides, given);
    }
    draft.stations(sides.stations()).turns(sides.turns());
    tables.putAll(take(sides, UnaryOperator.identity(), draft));
    for (Map.Entry<Source, List<CalendarEntry>> table : tables.entrySet()) {
      today = today.withCalendar(today.calendar().replacing(table.getKey(), table.getValue()));
    }
    refuseUnmeasuredRules(today.reading().rules().book(), draft);
    ShiftOverrides.apply(given, draft);
    draft.edges(draft.edges().stream().map(edge -> withKindsOf(draft.fleet(), edge)).toList());
    return given.penalty().isPresent()
        ? today.withGivenPenalty(given.penalty().getAsDouble())
        : today;
  }

  private static void refuseWithoutTrack(InstanceOptions given) {
    if (given.speed().isPresent()
        || given.transitSpeed().isPresent()
        || given.period().isPresent()
        || given.minGap().isPresent()
        || (given.last().isPresent() && given.rules().isEmpty())
        || given.part().isPresent()
        || given.mergeRepeats()
        || given.shapesTrack()
        || !given.joinedTables().isEmpty()) {
      throw PcarpException.badInput(
          "--speed, --transit-speed, --period, --min-gap, --last, --part, --where, --inspect-where, --snap, --merge-repeats and --with say how to read track. Give its file too, with --track FILE.");
    }
  }

  /** A table is read as from today, and its days' numbers as those of the railway's cycle. */
  private InstanceOptions updating(InstanceOptions given) {
    int cycle = railway.calendar().cycle();
    InstanceOptions options =
        given.asUpdate().withOpenHorizon(true).withDays(cycle > 0 ? cycle : Limits.maxDays());
    if (given.range().isEmpty()) {
      double range = saved.range().orElseThrow();
      options =
          railway.reading().inMinutes()
              ? options.withRangeInMinutes(range)
              : options.withRange(range);
    }
    if (given.reverseTime().isEmpty()) {
      options = options.withReverseTime(saved.turns().reverseTime(), false);
    }
    if (given.reverseCost().isEmpty()) {
      options = options.withReverseCost(saved.turns().reverseCost());
    }
    Dates dates = saved.dates();
    return (dates.firstDay().isPresent() ? options.withFirstDay(horizon.firstDay()) : options)
        .withWorkdays(dates.workdays());
  }

  private TodaysRailway withTrack(
      InstanceBuilder draft, TodaysTrack track, InstanceOptions given, InstanceOptions inForce) {
    if (given.range().isEmpty() && given.speed().isEmpty()) {
      track.checkTimes();
    }
    refuseLossOfProgrammes(track.file);
    draft.edges(railway.orders().withoutJobs(track.edges())).dropStrayTurns();
    track.stations(draft.stations()).forEach(draft::station);
    Instance laid = draft.trackAlone();
    RailwayCalendar calendar =
        railway.calendar().withEntries(track.carried(railway.calendar().entries(), laid));
    Reading before = railway.reading();
    return new TodaysRailway(
        draft,
        calendar,
        calendar,
        railway.log().mapped(track.matching::ofKnown, date -> date),
        track.carried(railway.orders(), railway.log(), laid),
        inForce
            .reading(track.file.isNumbered() && before.numbered(), before.defaultPenalty())
            .withRuleBook(track.file.ruleBook()),
        track.matching::ofKnown,
        track.lastInspections());
  }

  private void noteKeptSelection(InstanceOptions inForce) {
    Reading.Selection selection = inForce.reading(false, false).selection();
    List<String> options = new ArrayList<>();
    selection.where().forEach((key, values) -> options.add("--where " + key + "=" + values));
    selection
        .inspectWhere()
        .forEach((key, values) -> options.add("--inspect-where " + key + "=" + values));
    selection.snap().ifPresent(metres -> options.add("--snap " + Words.exact(metres) + "m"));
    selection.part().ifPresent(part -> options.add("--part " + part));
    if (!options.isEmpty() && !railway.reading().selection().equals(Reading.Selection.ALL)) {
      notices.accept(
          "Today's track is read with %s. --whole-track forgets the saved plan's options of this kind."
              .formatted(String.join(" ", options)));
    }
  }

  /** A programme that is new may be misspelt, while one that has lost its vehicle is only late. */
  private void refuseUnmeasuredRules(RuleBook book, InstanceBuilder draft) {
    List<String> added = new ArrayList<>(otherProgrammes(draft.edges()));
    added.removeAll(saved.programmes());
    for (RuleBook.Row rule : book.rows()) {
      if (added.contains(rule.programme())
          && draft.fleet().stream().noneMatch(vehicle -> vehicle.measures(rule.programme()))) {
        throw PcarpException.badInput(
                "no vehicle measures the programme \"%s\". Correct it, or give a --fleet in which one does."
                    .formatted(rule.programme()))
            .at(rule.place());
      }
    }
  }

  /** A plan that was made from JSON has no rules that would give a table its requirements. */
  private void refuseLossOfProgrammes(InstanceBuilder track) {
    List<String> lost = otherProgrammes(railway.orders().withoutJobs(saved.edges()));
    if (!lost.isEmpty() && track.ruleBook().isEmpty() && otherProgrammes(track.edges()).isEmpty()) {
      throw PcarpException.badInput(
          "Today's track would need no inspection for %s, as the saved plan has no rules for it. Give them with --rules FILE."
              .formatted(Words.some(lost, 5)));
    }
  }

  private static List<String> otherProgrammes(List<Edge> edges) {
    return edges.stream()
        .flatMap(edge -> edge.dues().stream())
        .map(Due::programme)
        .filter(programme -> !programme.equals(Requirement.INSPECTION))
        .distinct()
        .toList();
  }

  /**
   * Reads the side tables, and gives the saved track its requirements by today's rules and margin.
   */
  private TodaysRailway withRules(
      TodaysRailway today, SideTableReader reader, InstanceBuilder sides, InstanceOptions given) {
    Reading before = today.reading();
    if (given.rules().isPresent()
        && before.rules().book().isEmpty()
        && !before.selection().inspectWhere().isEmpty()) {
      throw PcarpException.badInput(
          "The saved plan does not know which track --inspect-where left out, and so which is to have no rules. Give its file too, with --track FILE.");
    }
    new DueOverrides(before, saved.dates()).undo(sides);
    read(reader, sides.ruleBook(before.rules().book()), given);
    Reading now =
        before
            .withRules(given.forTrack(before).reading(false, false).rules())
            .withRuleBook(sides.ruleBook());
    new DueOverrides(now, saved.dates()).applyTo(sides);
    Iterator<Edge> ruled = sides.edges().iterator();
    List<Edge> edges = new ArrayList<>();
    today.draft().edges().forEach(edge -> edges.add(edge.withDues(ruled.next().dues())));
    today.draft().edges(edges);
    return today.withReading(now);
  }

  private static void keepKnownStabling(InstanceBuilder draft, InstanceOptions given) {
    Set<String> stations = new StationLookup(draft).ids();
    List<String> stabling = draft.stabling().stream().filter(stations::contains).toList();
    if (stabling.isEmpty() && !draft.stabling().isEmpty() && given.stabling().isEmpty()) {
      throw PcarpException.badInput(
          "Today's track has none of the stabling stations, such as %s. Name one with --stabling."
              .formatted(draft.stabling().get(0)));
    }
    draft.stabling(stabling);
  }

  /** Today's track, with nothing but what the other tables say of it. */
  private InstanceBuilder sides(TodaysRailway today) {
    return Instance.named(saved.name())
        .edges(today.bareTrack().edges())
        .stations(today.draft().stations())
        .turns(today.draft().turns())
        .costUnit(saved.costUnit().orElse(""));
  }

  private void read(SideTableReader reader, InstanceBuilder sides, InstanceOptions given) {
    try {
      reader.read(sides, updating(given), notices);
    } catch (IOException e) {
      throw PcarpException.badInput("Cannot read today's tables: " + Words.cause(e) + ".");
    }
  }

  /**
   * Gives the draft a file's stabling and fleet, and returns what its tables say of the calendar.
   */
  private static Map<Source, List<CalendarEntry>> take(
      InstanceBuilder file, UnaryOperator<String> edgeId, InstanceBuilder draft) {
    Map<Source, List<CalendarEntry>> tables = new EnumMap<>(Source.class);
    if (!file.stabling().isEmpty()) {
      draft.stabling(file.stabling());
    }
    if (!file.fleet().isEmpty()) {
      draft.fleet(file.fleet());
      tables.put(Source.FLEET, List.of());
    }
    UnaryOperator<CalendarEntry> renamed =
        entry ->
            entry.action().concernsTrack()
                ? entry.withTargets(entry.targets().stream().map(edgeId).toList())
                : entry;
    RailwayCalendar.statedBy(file)
        .forEach((source, entries) -> tables.put(source, entries.stream().map(renamed).toList()));
    tables.remove(Source.OPTION);
    return tables;
  }

  /** Tables may write a kind in any case, and the track was read without the fleet. */
  private static Edge withKindsOf(List<Vehicle> fleet, Edge edge) {
    List<String> kinds = new ArrayList<>();
    for (String kind : edge.only()) {
      List<String> alike =
          fleet.stream()
              .flatMap(vehicle -> vehicle.kind().stream())
              .filter(kind::equalsIgnoreCase)
              .toList();
      kinds.add(alike.isEmpty() || alike.contains(kind) ? kind : alike.get(0));
    }
    return kinds.isEmpty() ? edge : edge.withOnly(kinds);
  }
}

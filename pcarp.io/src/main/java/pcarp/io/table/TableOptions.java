package pcarp.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Source;
import pcarp.io.field.FleetList;
import pcarp.io.table.calendar.CalendarTables;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.TableFiles;
import pcarp.io.table.rules.DraftRules;
import pcarp.io.table.rules.RuleMatching;
import pcarp.io.table.rules.RuleTable;
import pcarp.io.table.station.ListedStation;
import pcarp.io.table.station.StationList;
import pcarp.io.table.station.StationTable;
import pcarp.io.table.turn.TurnTable;

/** Applies the options of tables to an instance whose own file is none: JSON, or CARPLIB. */
public final class TableOptions {
  private TableOptions() {}

  public static InstanceBuilder apply(
      Path file, InstanceBuilder draft, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    return apply(file, draft, Map.of(), options, notices);
  }

  /** {@code places} says where the file first asks for each programme. */
  public static InstanceBuilder apply(
      Path file,
      InstanceBuilder draft,
      Map<String, String> places,
      InstanceOptions options,
      Consumer<String> notices)
      throws IOException {
    Source source = Source.of(file);
    if (!options.joinedTables().isEmpty()) {
      throw source.error(
          "--with adds columns to a table or a GeoJSON layer, and this file is neither. Leave it out.");
    }
    if (options.shapesTrack() && options.isUpdate()) {
      notices.accept(
          source.name()
              + ": --where, --inspect-where and --snap do not apply to this kind of file.");
    } else if (options.shapesTrack()) {
      throw source.error(
          "--where, --inspect-where and --snap apply to a table or a map, and this file is neither. Leave them out.");
    }
    if (options.mergeRepeats()) {
      List<ListedEdge> rows =
          draft.edges().stream().map(edge -> new ListedEdge(edge, 0, true)).toList();
      List<Edge> merged =
          Repeats.merge(rows, source, notices).stream().map(ListedEdge::edge).toList();
      if (merged.size() < rows.size()
          && (!draft.baseline().isEmpty() || !draft.calendar().isEmpty())) {
        throw source.error(
            "--merge-repeats would change the edges that the baseline or the calendar names. Leave it out.");
      }
      draft.edges(merged).dropStrayTurns();
    }
    try (TableFiles files = new TableFiles(Optional.empty(), options, notices)) {
      Optional<FleetTable> fleet = FleetTable.find(files, options, notices);
      boolean inShifts =
          options.range().isPresent() || draft.range().isPresent() || fleet.isPresent();
      if (options.stations().isPresent() && !draft.edges().isEmpty()) {
        ColumnChoices choices = TrackColumns.choices(options);
        StationTable table = StationTable.find(files, options, choices).orElseThrow();
        choices.check(List.of(table.header()));
        StationList stations = new StationList(source);
        draft
            .stations()
            .forEach(station -> stations.overlay(new ListedStation(station, Optional.empty(), 0)));

        table
            .match(StationList.ends(draft.edges()), stations, inShifts, options, notices)
            .forEach((end, station) -> stations.overlay(station.withId(end)));
        stations.addTo(draft);
      }
      DraftRules.apply(RuleTable.find(files, inShifts, options, notices), draft, options, notices);
      fleet.ifPresent(table -> table.vehicles.addTo(draft, options));
      new CalendarTables(files, options, notices).addTo(draft);
      TurnTable.addTo(draft, files, options, notices);
    }
    FleetList.requireEquipment(
        draft,
        options,
        programme ->
            RuleMatching.place(draft.ruleBook(), programme)
                .orElse(places.getOrDefault(programme, source.name())));
    return draft;
  }
}

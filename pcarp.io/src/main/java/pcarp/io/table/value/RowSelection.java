package pcarp.io.table.value;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.HeaderRow;

/** The rows that {@code --where} keeps as track, and that {@code --inspect-where} inspects. */
public final class RowSelection {
  private static final int SHOWN = 8;

  private final HeaderRow header;
  private final Conditions track;
  private final Conditions inspected;

  /** A row must have one of the wanted values in each column that an option names. */
  private final class Conditions {
    final String option;
    final Map<Integer, Set<String>> wanted = new LinkedHashMap<>();

    Conditions(String option, Map<String, String> given) {
      this.option = option;
      given.forEach(
          (key, values) ->
              Arrays.stream(values.split(",", -1))
                  .map(value -> Folding.of(TableCell.of(value).text()))
                  .forEach(wanted.computeIfAbsent(place(key), place -> new TreeSet<>())::add));
      // A value may hold a comma itself.
      given.forEach(
          (key, values) ->
              wanted.getOrDefault(place(key), new TreeSet<>()).add(Folding.of(values)));
    }

    private int place(String key) {
      List<Integer> places = header.called(key, false);
      if (places.isEmpty()) {
        throw PcarpException.unknown(
                "column",
                key,
                header.headed().stream().map(header::text).toList(),
                option + " takes one of " + header.names(header.headed()) + ".")
            .at(header.source().name());
      }
      return places.get(0);
    }

    boolean holdFor(TableRow row) {
      return wanted.entrySet().stream()
          .allMatch(
              column -> column.getValue().contains(Folding.of(row.cell(column.getKey()).text())));
    }

    PcarpException holdNowhere() {
      return header
          .source()
          .error(
              "no track is as %s asks. %s."
                  .formatted(
                      option,
                      wanted.keySet().stream()
                          .map(
                              place ->
                                  header.name(place)
                                      + " has values such as "
                                      + Source.some(
                                          header.sample(place).values().stream()
                                              .map(Source::quote)
                                              .toList(),
                                          SHOWN))
                          .collect(Collectors.joining("; "))));
    }
  }

  public RowSelection(HeaderRow header, InstanceOptions options) {
    this.header = header;
    track = new Conditions("--where", options.where());
    inspected = new Conditions("--inspect-where", options.inspectWhere());
  }

  /** Whether {@code --where} speaks of a column. */
  public boolean names(String column) {
    return header.called(column, false).stream().anyMatch(track.wanted::containsKey);
  }

  public boolean includes(TableRow row) {
    return track.holdFor(row);
  }

  boolean inspects(TableRow row) {
    return inspected.holdFor(row);
  }

  /** The refusal where no row is included. */
  public PcarpException noTrack() {
    return track.holdNowhere();
  }

  /** Refuses a choice that leaves no track, or none to inspect. */
  public void check(List<Table.Row> rows) {
    if (rows.stream().noneMatch(row -> row.included)) {
      throw noTrack();
    }
    if (rows.stream().noneMatch(row -> row.included && row.inspected)) {
      throw inspected.holdNowhere();
    }
  }
}

package pcarp.io.json.instance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.OwnTimes;
import pcarp.io.RangeUnits;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.table.station.StationList;
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.ShiftRange;

/** The fields of a JSON instance that plan it in shifts. */
final class ShiftFields {
  private record Stabling(String station, long line) {}

  private final JsonInput in;
  private final InstanceBuilder draft;
  private final List<Stabling> stabling = new ArrayList<>();
  private boolean hasShiftCost;
  private Optional<ShiftRange> range = Optional.empty();
  private long rangeLine;

  ShiftFields(JsonInput in, InstanceBuilder draft) {
    this.in = in;
    this.draft = draft;
  }

  void addTo(Map<String, JsonInput.Field> fields) {
    fields.put("range", key -> range());
    fields.put(
        "shiftCost",
        key -> {
          hasShiftCost = in.number(key) > 0;
          in.number(key, draft::shiftCost);
        });
    fields.put(
        "stabling",
        key ->
            in.list(
                key,
                2 * Limits.maxEdges(),
                () -> stabling.add(new Stabling(in.name(key), in.line()))));
    fields.put("costUnit", key -> draft.costUnit(in.name(key)));
  }

  private void range() throws IOException {
    ShiftRange given = range(in);
    range = Optional.of(given);
    rangeLine = in.line();
    in.source.at(rangeLine, () -> draft.range(given.time()));
  }

  /** The range under the cursor: a number, or a text with a unit of time. */
  static ShiftRange range(JsonInput in) throws IOException {
    Optional<ShiftRange> range =
        in.isText()
            ? ShiftRange.parse(in.text("range"))
            : in.isNumber()
                ? Optional.of(new ShiftRange(in.number("range"), false))
                : Optional.empty();
    if (range.isEmpty()) {
      throw in.wrong("\"range\"", "a number such as 350, or a time such as \"8h\" or \"480min\"");
    }
    return range.get();
  }

  /** Checks the fields against the edges, which the draft must have by now. */
  void finish(InstanceOptions options, Consumer<String> notices) {
    List<Edge> edges = draft.edges();
    if (options.stabling().isEmpty() && !stabling.isEmpty()) {
      checkStabling(edges);
    }
    draft.stabling(stabling.stream().map(Stabling::station).toList());
    if (options.range().isEmpty() && range.filter(ShiftRange::inMinutes).isPresent()) {
      Optional<Edge> untimed = RangeUnits.untimed(draft, options);
      if (untimed.isPresent()) {
        throw in.source
            .error(rangeLine, "the instance " + RangeUnits.needsTimes(range.get(), untimed.get()))
            .withChoices(Choices.SPEED);
      }
    }
    OwnTimes times = new OwnTimes();
    edges.forEach(times::count);
    times.noteUnusedSpeeds(in.source, options, notices);
    if (draft.range().isEmpty()
        && options.range().isEmpty()
        && options.fleet().isEmpty()
        && (times.any() || hasShiftCost || !stabling.isEmpty())) {
      notices.accept(
          in.source.name()
              + ": there is no \"range\", so a vehicle crosses one edge a day, and times, stabling"
              + " and shift costs are ignored. Add one, or give --range, to plan in shifts.");
    }
  }

  private void checkStabling(List<Edge> edges) {
    Set<String> stations = StationList.ends(edges);
    for (Stabling each : stabling) {
      if (!stations.contains(each.station())) {
        throw PcarpException.unknown(
                "stabling station",
                each.station(),
                stations.stream().sorted().toList(),
                "It must be at the end of an edge.")
            .at(in.source.place(each.line()));
      }
    }
  }
}

package pcarp.io.json.instance;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.io.InstanceOptions;
import pcarp.io.EdgeList;
import pcarp.io.FileLimits;
import pcarp.io.field.DayFields;
import pcarp.io.field.FieldContext;
import pcarp.io.json.syntax.JsonFormat;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.table.TableOptions;
import pcarp.lib.notation.Horizon;

/** A JSON instance, alone or inside a plan, as its fields come in. */
public final class InstanceFields {
  private final JsonInput in;
  private final StoredCalendar calendar;
  private final InstanceOptions options;
  private final Consumer<String> notices;
  private final int version;
  private final KnownFields known;
  private final ShiftFields shifts;
  private final StationFields stations;

  private final OperatingFields operating;
  private final TurnFields turns;

  private final InstanceBuilder draft;
  private final EdgeObjects objects;
  private final EdgeList edges;
  private final List<String> starts = new ArrayList<>();
  private Set<DayOfWeek> workdays = Dates.NONE.workdays();
  private Optional<LocalDate> firstDay = Optional.empty();
  private OptionalInt days = OptionalInt.empty();
  private long datesLine;

  public InstanceFields(
      JsonInput in,
      int version,
      String defaultName,
      InstanceOptions options,
      Consumer<String> notices) {
    this.in = in;
    this.options = options;
    this.notices = notices;
    this.version = version;
    known = new KnownFields(notices);
    draft = Instance.named(defaultName);
    shifts = new ShiftFields(in, draft);
    stations = new StationFields(in, known, version);
    turns = new TurnFields(in, draft, known);
    DayFields dayFields = new DayFields(in);
    objects = new EdgeObjects(in, version, known, dayFields);
    edges = objects.list;
    calendar = new StoredCalendar(in);
    operating = new OperatingFields(in, draft, known, dayFields, calendar);
  }

  public InstanceBuilder read() throws IOException {
    long line = in.line();
    known.visit(in, "the instance", fields());
    if (edges.size() == 0) {
      throw in.source.error(
          line,
          "the instance has no \"edges\". List them, each like"
              + " { \"from\": \"A\", \"to\": \"B\", \"cost\": 4, \"period\": 2 }.");
    }
    days.ifPresent(draft::days);
    edges.knownApart(stations::listsBoth);
    draft.starts(starts).dates(in.source.at(datesLine, () -> new Dates(firstDay, workdays)));

    Horizon horizon = finishEdges();
    stations.addTo(draft, notices);
    operating.finish(horizon, options);
    turns.finish();
    shifts.finish(options, notices);
    return draft;
  }

  /**
   * An instance that is to be planned, with the tables that the options name. What no plan could
   * keep is refused here, while a saved plan opens, and is checked.
   */
  public InstanceBuilder readToPlan(Path file) throws IOException {
    read();
    operating.refusePinsOnClosedTrack();
    return TableOptions.apply(file, draft, objects.places, options, notices);
  }

  private Horizon finishEdges() {
    Dates dates = Horizon.calendar(draft.dates(), options);
    FieldContext context =
        new FieldContext(
            dates, () -> Horizon.of(draft.edges(edges.all()), options), operating.namedVehicles());
    objects.complete(context, options.withWorkdays(dates.workdays()).period());
    calendar.addTo(draft.numbered(!objects.hasIds), edges, options);
    Horizon horizon = context.horizon();
    draft.dates(dates);
    if (horizon.open()) {
      edges.requireLastInspections(
          options,
          "Add \"last\", as a date or as the days before day 1, or give --last for all that lack it.");
    }
    draft.edges(edges.finish(options.days().isPresent() ? options.days() : days, notices));
    return horizon;
  }

  /** How each key that the file's version has is read. */
  private Map<String, JsonInput.Field> fields() {
    Map<String, JsonInput.Field> fields = new LinkedHashMap<>();
    fields.put("format", key -> JsonFormat.INSTANCE.parse(in.text(key), in));
    fields.put("name", key -> draft.name(in.text(key)));
    fields.put("days", key -> days = OptionalInt.of(in.whole(key, 1, Limits.maxDays())));
    fields.put("vehicles", key -> draft.vehicles(in.whole(key, 1, Limits.maxVehicles())));
    fields.put("penalty", key -> in.number(key, draft::penalty));
    fields.put("maxRest", key -> draft.maxRest(in.whole(key, 0, Limits.maxDays())));
    fields.put("starts", key -> in.list(key, Limits.maxVehicles(), () -> starts.add(in.text(key))));
    fields.put("firstDay", key -> firstDay = Optional.of(date(key)));
    fields.put("workdays", this::workdays);
    fields.put("edges", key -> in.list(key, Integer.MAX_VALUE, objects::read));
    if (version >= 2) {
      shifts.addTo(fields);
      fields.put("stations", key -> in.list(key, FileLimits.STATIONS, stations::read));
      operating.addTo(fields);
    }
    if (version >= 3) {
      fields.put("calendar", key -> calendar.read());
      fields.put("targetPenalty", key -> in.number(key, draft::targetPenalty));
      turns.addTo(fields);
    }
    return fields;
  }

  private void workdays(String key) throws IOException {
    datesLine = in.line();
    workdays = EnumSet.noneOf(DayOfWeek.class);
    in.list(key, 7, () -> workdays.add(weekday(key)));
  }

  private LocalDate date(String field) throws IOException {
    String text = in.text(field);
    try {
      // The width keeps out years so far off that a cycle would run past the calendar's end.
      return LocalDate.parse(text.length() == "2027-01-04".length() ? text : "");
    } catch (DateTimeParseException e) {
      throw in.wrong("\"firstDay\"", "a date such as \"2027-01-04\"");
    }
  }

  private DayOfWeek weekday(String field) throws IOException {
    String text = in.text(field);
    for (DayOfWeek day : DayOfWeek.values()) {
      if (text.equalsIgnoreCase(word(day)) || text.equalsIgnoreCase(day.name())) {
        return day;
      }
    }
    throw in.wrong("a workday", "one of mon, tue, wed, thu, fri, sat and sun");
  }

  /** A weekday as files spell it. */
  public static String word(DayOfWeek day) {
    return day.name().substring(0, 3).toLowerCase(Locale.ROOT);
  }
}

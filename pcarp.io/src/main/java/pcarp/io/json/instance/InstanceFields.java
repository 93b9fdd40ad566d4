package pcarp.io.json.instance;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
import pcarp.lib.notation.Horizon;

/** A JSON instance, alone or inside a plan, as its fields come in. */
public final class InstanceFields {
  private static final List<String> VERSION_1 =
      List.of(
          "format",
          "name",
          "days",
          "vehicles",
          "penalty",
          "maxRest",
          "starts",
          "firstDay",
          "workdays",
          "edges");
  private static final List<String> VERSION_2 =
      Stream.of(VERSION_1, ShiftFields.NAMES, List.of("stations"), OperatingFields.NAMES)
          .flatMap(List::stream)
          .toList();

  private static final List<String> VERSION_3 =
      Stream.concat(VERSION_2.stream(), Stream.of("calendar")).toList();

  private final JsonInput in;
  private final StoredCalendar calendar;
  private final InstanceOptions options;
  private final Consumer<String> notices;
  private final int version;
  private final KnownFields known;
  private final ShiftFields shifts;
  private final StationFields stations;

  private final OperatingFields operating;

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
    stations = new StationFields(in, known);
    DayFields dayFields = new DayFields(in);
    objects = new EdgeObjects(in, version, known, dayFields);
    edges = objects.list;
    calendar = new StoredCalendar(in);
    operating = new OperatingFields(in, draft, known, dayFields, calendar);
  }

  public InstanceBuilder read() throws IOException {
    long line = in.line();
    known.visit(
        in, "the instance", List.of(VERSION_1, VERSION_2, VERSION_3).get(version - 1), this::field);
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
    shifts.finish(options, notices);
    return draft;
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

  private void field(String name) throws IOException {
    switch (name) {
      case "format" -> JsonFormat.INSTANCE.parse(in.text(name), in);
      case "name" -> draft.name(in.text(name));
      case "days" -> days = OptionalInt.of(in.whole(name, 1, Limits.maxDays()));
      case "vehicles" -> draft.vehicles(in.whole(name, 1, Limits.maxVehicles()));
      case "maxRest" -> draft.maxRest(in.whole(name, 0, Limits.maxDays()));
      case "penalty" -> {
        double penalty = in.number(name);
        in.source.at(in.line(), () -> draft.penalty(penalty));
      }
      case "starts" -> in.list(name, Limits.maxVehicles(), () -> starts.add(in.text(name)));
      case "firstDay" -> firstDay = Optional.of(date(name));
      case "workdays" -> {
        datesLine = in.line();
        workdays = EnumSet.noneOf(DayOfWeek.class);
        in.list(name, 7, () -> workdays.add(weekday(name)));
      }
      case "calendar" -> calendar.read();
      case "edges" -> in.list(name, Integer.MAX_VALUE, objects::read);
      case "stations" -> in.list(name, FileLimits.STATIONS, stations::read);
      default -> {
        if (ShiftFields.NAMES.contains(name)) {
          shifts.field(name);
        } else {
          operating.field(name);
        }
      }
    }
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

package pcarp.engine.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;
import pcarp.api.railway.Days;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Job;
import pcarp.lib.notation.EdgeLookup;
import pcarp.lib.text.Words;

/** A railway's jobs, as {@code --job} and {@code --drop-job} leave them. */
final class NewJobs {
  final List<Job> all;

  /** A sentence for each change. */
  final List<String> differences = new ArrayList<>();

  private final Instance track;
  private final List<Vehicle> fleet;
  private final NewHorizon horizon;
  private final InspectionLog log;
  private final Consumer<String> notices;

  NewJobs(
      TodaysRailway today,
      Instance track,
      InspectionLog log,
      NewHorizon horizon,
      Consumer<String> notices) {
    all = new ArrayList<>(today.orders().jobs());
    fleet = today.draft().fleet();
    this.track = track;
    this.log = log;
    this.horizon = horizon;
    this.notices = notices;
  }

  /** The job keeps its name and the edges that were done, since the log speaks of them. */
  void drop(String typed) {
    String name = typed.strip().toLowerCase(Locale.ROOT).replaceFirst("^(job *)?", "job ");
    List<Job> open = all.stream().filter(job -> job.done(log).size() < job.edges().size()).toList();
    Optional<Job> found = all.stream().filter(job -> job.name().equals(name)).findFirst();
    if (found.isEmpty()) {
      throw new OptionText("--drop-job", typed)
          .wrong(
              ", but there is no such job. "
                  + (open.isEmpty()
                      ? "None is left to do."
                      : "Left to do: "
                          + Words.list(
                              open.stream()
                                  .map(job -> job.name() + " on " + job.section())
                                  .toList(),
                              "and")
                          + "."));
    }
    Job job = found.get();
    if (open.contains(job)) {
      all.set(
          all.indexOf(job),
          job.withEdges(job.edges().stream().filter(job.done(log)::containsKey).toList()));
      differences.add("%s is no longer to be inspected as %s.".formatted(job.section(), name));
    } else {
      notices.accept("Nothing is left to do of " + name + ".");
    }
  }

  void add(String text) {
    OptionText job = new OptionText("--job", text);
    int tomorrow = horizon.today() + 2;
    job.require(
        true,
        "SECTION:DAYS or PROGRAMME@SECTION:DAYS, such as %s:%d-%d"
            .formatted(track.edges().get(0).id(), tomorrow, tomorrow + 4));
    Days.Span dates = dates(job);
    EdgeLookup lookup = new EdgeLookup(track, EdgeLookup.Use.CLOSURE, notices);
    int sign = lookup.isEdge(job.target()) ? -1 : job.target().indexOf('@');
    String section = job.target().substring(sign + 1).strip();
    List<String> named = sign < 0 ? List.of() : List.of(programme(job, sign));
    Map<String, List<String>> byProgramme = new LinkedHashMap<>();
    for (int index : job.placed(() -> lookup.find(section))) {
      Edge edge = track.edges().get(index);
      for (String programme : named.isEmpty() ? programmes(edge) : named) {
        byProgramme.computeIfAbsent(programme, any -> new ArrayList<>()).add(edge.id());
      }
    }
    byProgramme.forEach(
        (programme, edges) ->
            add(job, new Job(freeName(), programme, edges, section, dates.first(), dates.last())));
  }

  private void add(OptionText text, Job job) {
    if (fleet.stream().noneMatch(vehicle -> vehicle.measures(job.programme()))) {
      throw PcarpException.unknown(
              "programme",
              job.programme(),
              List.copyOf(known()),
              "No vehicle measures it. Write PROGRAMME@SECTION:DAYS with one that a vehicle does.")
          .at("--job " + text.text());
    }
    if (all.stream().anyMatch(job::asksTheSameAs)) {
      notices.accept(text.says() + ", but the railway has that job already.");
      return;
    }
    all.add(job);
    int done = job.done(log).size();
    differences.add(
        "%s is to be inspected once%s on %s, as %s.%s"
            .formatted(
                job.edges().size() == 1
                    ? track.edgeLabel(track.edgeIndex(job.edges().get(0)).orElseThrow())
                    : job.section() + " (" + Words.count(job.edges().size(), "edge") + ")",
                job.programme().equals(Requirement.INSPECTION) ? "" : " for " + job.programme(),
                horizon.inWords(Days.between(job.first(), job.last())),
                job.name(),
                done == 0
                    ? ""
                    : " The log has that already for " + Words.count(done, "edge") + "."));
  }

  private Days.Span dates(OptionText job) {
    Days days = horizon.days(job.days(), job.says());
    LocalDate first = days.spans().stream().findFirst().map(Days.Span::first).orElse(LocalDate.MIN);
    LocalDate last = days.spans().stream().map(Days.Span::last).reduce(first, (one, next) -> next);
    if (!days.weekdays().isEmpty() || !days.patterns().isEmpty() || !horizon.isOneRun(days)) {
      throw job.wrong(
          ", but a job has one run of days. Give its first and its last, such as %d-%d."
              .formatted(horizon.today() + 1, horizon.today() + 5));
    }
    if (last.isBefore(horizon.firstDay())) {
      throw job.wrong(
          ", which ends before today, %s. Give days from today on."
              .formatted(horizon.name(horizon.today())));
    }
    if (horizon.timeline().onOrAfter(first) > horizon.timeline().onOrBefore(last)) {
      throw job.wrong(", which has no workday. Give more days.");
    }
    return new Days.Span(first, last);
  }

  private String programme(OptionText job, int sign) {
    String typed = job.target().substring(0, sign).strip();
    if (typed.isEmpty()) {
      throw job.misshapen("PROGRAMME@SECTION:DAYS, or without the @");
    }
    Set<String> known = known();
    return known.contains(typed)
        ? typed
        : known.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed);
  }

  private Set<String> known() {
    Set<String> known = new TreeSet<>(track.programmes());
    fleet.forEach(vehicle -> vehicle.get(Vehicle.MEASURES).ifPresent(known::addAll));
    return known;
  }

  /** Those of a job that names none: the default, unless the track is inspected only for others. */
  private List<String> programmes(Edge edge) {
    List<String> own = edge.dues().stream().map(Due::programme).distinct().toList();
    List<String> usual = own.isEmpty() ? track.programmes() : own;
    return usual.isEmpty() || usual.contains(Requirement.INSPECTION)
        ? List.of(Requirement.INSPECTION)
        : usual;
  }

  private String freeName() {
    Set<String> taken = new TreeSet<>();
    track.requirements().forEach(requirement -> taken.add(requirement.name()));
    all.forEach(job -> taken.add(job.name()));
    int number = all.size() + 1;
    while (taken.contains("job " + number)) {
      number++;
    }
    return "job " + number;
  }
}

package pcarp.api.railway;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.Quota;
import pcarp.api.Window;

/**
 * What a railway's requirements and jobs come to in an open horizon: each one's last inspection,
 * and its windows less the passes that the log has in them.
 */
final class DueWindow {
  /**
   * A span with a pass that could wait until after the horizon.
   *
   * @param from the first day on which it could then be made; {@code deadline} is the last
   * @param time what it takes
   * @param mayBeNow whether the horizon may be asked for it
   */
  private record Choice(
      RequirementId id, OpenSpan span, int from, int deadline, double time, boolean mayBeNow) {}

  private final Railway railway;
  private final Timeline timeline;
  private final int days;
  private final LaterPasses later;
  private final Availability availability;
  private final Map<RequirementId, List<LocalDate>> history;
  private final Map<RequirementId, LocalDate> dueSince;
  private final Map<String, Job> jobs = new HashMap<>();
  private final List<Edge> edges;
  private final Map<RequirementId, List<Window>> windows = new HashMap<>();
  private final List<Choice> choices = new ArrayList<>();

  DueWindow(Railway railway, InstanceBuilder draft, int days, LaterPasses later) {
    this.railway = railway;
    this.days = days;
    this.later = later;
    timeline = railway.timeline();
    availability =
        new Availability(
            draft, railway.calendar().window(timeline, days + Quota.LONGEST_SPAN, false));
    InspectionLog log = railway.log().only(entry -> entry.date().isBefore(timeline.date(0)));
    history = log.dates();
    dueSince = railway.dueSince();
    railway.orders().jobs().forEach(job -> jobs.put(job.name(), job));
    edges = railway.orders().withOpenJobs(draft.edges(), log);
  }

  /** The draft's edges, with today's requirements. To be asked once. */
  List<Edge> edges() {
    edges.forEach(edge -> edge.dues().forEach(due -> findWindows(edge, due)));
    choices.stream()
        .sorted(Comparator.comparingInt(Choice::deadline).thenComparing(Choice::mayBeNow))
        .collect(Collectors.groupingBy(choice -> choice.id.programme()))
        .forEach(this::spread);
    return edges.stream().map(this::brought).toList();
  }

  private void findWindows(Edge edge, Due due) {
    RequirementId id = RequirementId.of(edge, due);
    Job job = jobs.get(due.name());
    List<LocalDate> made = job == null ? history.getOrDefault(id, List.of()) : List.of();
    for (DatedWindow dated :
        job == null
            ? railway.windows(id, due, timeline.date(0), timeline.date(days - 1))
            : List.of(new DatedWindow(job.first(), job.last(), 1, job.name()))) {
      int start = Math.max(0, timeline.onOrAfter(dated.first()));
      int end = timeline.onOrBefore(dated.last()) + 1;
      int passes = dated.lacking(made, due.minGap(), timeline);
      if (passes == 0 || start >= Math.min(end, days)) {
        continue;
      }
      if (end <= days) {
        add(id, new Window(start + 1, end, passes));
      } else {
        int earliest = due.minGap() - daysSinceLast(id, due).orElse(due.minGap());
        BitSet blocked = availability.blocked(edge, due.programme());
        owe(edge, id, new OpenSpan(start, end, passes, due.minGap(), earliest, blocked, days, 0));
      }
    }
  }

  /**
   * Where shifts stand afterwards, the horizon makes the passes that those do not, and may have to
   * keep those that it was to make. A job does not wait once half of its days have gone.
   */
  private void owe(Edge edge, RequirementId id, OpenSpan span) {
    BitSet planned = later.days().getOrDefault(id, new BitSet());
    OpenSpan withRota = span.keepingTo(planned, later.end());
    if (later.days().containsKey(id) && !withRota.isTooLate()) {
      if (planned.get(days, span.end()).isEmpty() && !jobs.containsKey(id.name())) {
        choose(edge, id, withRota, later.end(), !planned.get(span.start(), days).isEmpty());
      } else {
        add(id, withRota);
      }
    } else if (jobs.containsKey(id.name())) {
      add(id, days - span.start() >= span.end() - days ? span.madeSooner() : span);
    } else {
      choose(edge, id, span, days, true);
    }
  }

  private void choose(Edge edge, RequirementId id, OpenSpan span, int from, boolean mayBeNow) {
    if (span.canBeSooner()) {
      double time = availability.timeOfPass(edge, id.programme());
      choices.add(new Choice(id, span, from, span.split().deadline(), time, mayBeNow));
    } else {
      add(id, span);
    }
  }

  /**
   * Each pass alone may wait for its last day, but the fleet cannot make all of them then. So the
   * horizon takes those for which the time afterwards is too short. If all the time is, it takes
   * its share.
   */
  private void spread(String programme, List<Choice> byDeadline) {
    double load = load(programme, byDeadline);
    double now = 0;
    double afterwards = 0;
    for (Choice choice : byDeadline) {
      if (choice.mayBeNow
          && afterwards + choice.time
              > load * availability.time(programme, choice.from, choice.deadline + 1)
          && now + choice.time <= load * availability.time(programme, choice.span.start(), days)) {
        now += choice.time;
        add(choice.id, choice.span.madeSooner());
      } else {
        afterwards += choice.time;
        add(choice.id, choice.span);
      }
    }
  }

  /** How many times the fleet's time some passes seem to need; at least once. */
  private double load(String programme, List<Choice> byDeadline) {
    double load = 1;
    double work = 0;
    int start = days;
    for (Choice choice : byDeadline) {
      work += choice.time;
      start = Math.min(start, choice.span.start());
      double time = availability.time(programme, start, choice.deadline + 1);
      load = time > 0 ? Math.max(load, work / time) : load;
    }
    return load;
  }

  private void add(RequirementId id, OpenSpan span) {
    span.window().ifPresent(window -> add(id, window));
  }

  private void add(RequirementId id, Window window) {
    windows.computeIfAbsent(id, any -> new ArrayList<>()).add(window);
  }

  private Edge brought(Edge edge) {
    List<Due> dues = new ArrayList<>();
    for (Due due : edge.dues()) {
      RequirementId id = RequirementId.of(edge, due);
      Due today = due.withWindows(windows.getOrDefault(id, List.of()));
      Job job = jobs.get(due.name());
      if (job == null) {
        dues.add(daysSinceLast(id, due).map(today::withLast).orElse(today.without(Due.LAST)));
      } else if (job.last().isBefore(timeline.date(0))) {
        // Overdue since its last date, and not due again in these days once it has had a pass.
        int last = Math.min(days - timeline.onOrBefore(job.last()), Limits.maxSpan());
        dues.add(today.withPeriod(days).withLast(last));
      } else {
        dues.add(today);
      }
    }
    return (dues.isEmpty() ? edge.without(Edge.LAST) : edge).withDues(dues);
  }

  /** A period that has never had a pass has been due since it was first known. */
  Optional<Integer> daysSinceLast(RequirementId id, Due due) {
    List<LocalDate> dates = history.getOrDefault(id, List.of());
    if (dates.isEmpty() && due.period().isEmpty()) {
      return Optional.empty();
    }
    long ago =
        dates.isEmpty()
            ? (long) Math.max(due.period().orElseThrow(), due.minGap())
                - timeline.onOrAfter(dueSince.getOrDefault(id, railway.calendar().origin()))
            : -timeline.onOrBefore(dates.get(dates.size() - 1));
    return Optional.of((int) Math.min(ago, Limits.maxSpan()));
  }
}

package pcarp.engine.compliance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import pcarp.api.Instance;
import pcarp.api.io.Statement;
import pcarp.api.railway.InspectionLog;
import pcarp.api.railway.Railway;
import pcarp.engine.compliance.TrackHistory.Exceedance;
import pcarp.lib.text.Words;

/** How much of the track was never late between two dates, and each time that some was. */
record Compliance(
    Instance instance,
    Railway railway,
    DayNames days,
    LocalDate first,
    LocalDate last,
    boolean assumePlanned) {
  /** The requirements of one programme that have the same rule. */
  private record Group(String programme, Object rule) {
    /** Periods come first, in their order. */
    static final Comparator<Group> IN_ORDER =
        Comparator.comparing(Group::programme)
            .thenComparing(group -> group.rule instanceof Integer days ? days : Integer.MAX_VALUE)
            .thenComparing(group -> group.rule.toString());
  }

  /** Some edges, each of which is late if any of its requirements is. */
  private static final class Share {
    private final Map<String, Double> lengths = new HashMap<>();
    private final Set<String> late = new HashSet<>();

    void add(TrackHistory history, boolean isLate) {
      lengths.put(history.id.edge(), history.track.length());
      if (isLate) {
        late.add(history.id.edge());
      }
    }

    private BigDecimal length(Predicate<String> ofEdges) {
      return lengths.entrySet().stream()
          .filter(edge -> ofEdges.test(edge.getKey()))
          .map(edge -> BigDecimal.valueOf(edge.getValue()))
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private BigDecimal onTime() {
      return length(edge -> !late.contains(edge));
    }

    /** To a tenth, and never 100 where an edge was late. */
    BigDecimal percent() {
      BigDecimal length = length(edge -> true);
      BigDecimal most = new BigDecimal(late.isEmpty() ? "100.0" : "99.9");
      return length.signum() == 0
          ? most
          : onTime().scaleByPowerOfTen(2).divide(length, 1, RoundingMode.HALF_UP).min(most);
    }

    List<Object> row(Group group) {
      return List.of(
          group.programme,
          group.rule,
          lengths.size(),
          late.size(),
          length(edge -> true).doubleValue(),
          onTime().doubleValue(),
          percent());
    }
  }

  Statement statement() {
    InspectionLog log = railway.log().only(entry -> entry.recorded() || assumePlanned);
    Map<Group, Share> groups = new TreeMap<>(Group.IN_ORDER);
    Share all = new Share();
    List<Exceedance> exceedances = new ArrayList<>();
    List<TrackHistory> judged = new ArrayList<>();
    for (TrackHistory history :
        TrackHistory.of(instance, railway.withPast(railway.calendar(), log))) {
      Optional<Object> rule = history.rule(first, last);
      if (rule.isPresent()) {
        boolean late = exceedances.addAll(history.exceedances(first, last));
        groups
            .computeIfAbsent(new Group(history.id.programme(), rule.get()), any -> new Share())
            .add(history, late);
        all.add(history, late);
        judged.add(history);
      }
    }
    exceedances.sort(
        Comparator.comparingLong(Exceedance::lateDays).reversed().thenComparing(Exceedance::due));
    List<List<Object>> shares = new ArrayList<>();
    groups.forEach((group, share) -> shares.add(share.row(group)));
    shares.add(all.row(new Group("all", "all")));
    List<String> header =
        new ArrayList<>(
            List.of(
                "edge",
                "due",
                "inspected",
                "late days",
                "programme",
                "requirement",
                "from",
                "to",
                "period"));
    header.addAll(assumePlanned ? List.of("planned inspections assumed") : List.of());
    return new Statement(
        "Compliance from %s to %s: %s"
            .formatted(days.inSentence(first), days.inSentence(last), instance.name()),
        findings(all, exceedances, judged),
        List.of(
            new Statement.Table(
                "By period",
                List.of(
                    "programme",
                    "period",
                    "edges",
                    "late edges",
                    "length",
                    "never late",
                    "share (%)"),
                shares),
            Columns.table(
                "Exceedances",
                header,
                exceedances.stream().map(this::row).toList(),
                Set.of("requirement"))));
  }

  private List<String> findings(
      Share all, List<Exceedance> exceedances, List<TrackHistory> judged) {
    String noun = Columns.noun(judged.stream().map(history -> history.id).toList());
    long unknown = judged.stream().filter(history -> history.isUnknownOn(first)).count();
    List<String> findings = new ArrayList<>();
    findings.add(
        "%s%s%% of the track's length was never late. %s, with %s."
            .formatted(
                unknown > 0 ? "At most " : "",
                all.percent(),
                Words.count(exceedances.size(), "exceedance"),
                Words.count(
                    exceedances.stream().mapToLong(Exceedance::lateDays).sum(), "late day")));
    findings.add(
        assumePlanned
            ? "Planned inspections are assumed to have been made, so this is no proof of compliance."
            : "Only recorded inspections count.");
    if (unknown > 0) {
      findings.add(
          "No inspection is known by %s for %s. Until its first, each counts as late only from a period after the railway was first read, on %s, so earlier days are not proved. --done can give the history."
              .formatted(
                  days.inSentence(first),
                  Words.count(unknown, noun),
                  days.inSentence(railway.calendar().origin())));
    }
    long[] pastTarget =
        judged.stream()
            .mapToLong(history -> history.daysPastTarget(first, last))
            .filter(count -> count > 0)
            .toArray();
    if (pastTarget.length > 0) {
      findings.add(
          "Past the target, which alone is not late: %s, on %s."
              .formatted(
                  Words.count(pastTarget.length, noun),
                  Words.count(Arrays.stream(pastTarget).sum(), "day")));
    }
    return findings;
  }

  private List<Object> row(Exceedance late) {
    TrackHistory history = late.history();
    return List.of(
        history.id.edge(),
        days.cell(late.due()),
        late.inspected().map(days::cell).orElse(""),
        late.lateDays(),
        history.id.programme(),
        Columns.name(history.id),
        history.track.from(),
        history.track.to(),
        late.rule(),
        assumePlanned ? "yes" : "");
  }
}

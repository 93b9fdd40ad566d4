package pcarp.engine.compliance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.io.Statement;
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
  /** Some edges, whose length is their cost. */
  private static final class Share {
    int edges;
    int lateEdges;
    BigDecimal length = BigDecimal.ZERO;
    BigDecimal onTime = BigDecimal.ZERO;

    void add(TrackHistory track, boolean late) {
      edges++;
      lateEdges += late ? 1 : 0;
      length = length.add(BigDecimal.valueOf(track.length));
      onTime = onTime.add(BigDecimal.valueOf(late ? 0 : track.length));
    }

    /** To a tenth, and never 100 where an edge was late. */
    BigDecimal percent() {
      BigDecimal most = new BigDecimal(lateEdges == 0 ? "100.0" : "99.9");
      return length.signum() == 0
          ? most
          : onTime.scaleByPowerOfTen(2).divide(length, 1, RoundingMode.HALF_UP).min(most);
    }

    List<Object> row(Object period) {
      return List.of(
          period, edges, lateEdges, length.doubleValue(), onTime.doubleValue(), percent());
    }
  }

  Statement statement() {
    Map<Integer, Share> byPeriod = new TreeMap<>();
    Share all = new Share();
    List<Exceedance> exceedances = new ArrayList<>();
    int unknown = 0;
    for (TrackHistory track : TrackHistory.of(instance, railway.log(), assumePlanned)) {
      int period = track.period(first, last);
      if (period > 0) {
        boolean late = exceedances.addAll(track.exceedances(first, last, railway));
        byPeriod.computeIfAbsent(period, any -> new Share()).add(track, late);
        all.add(track, late);
        unknown += track.isUnknownOn(first) ? 1 : 0;
      }
    }
    exceedances.sort(
        Comparator.comparingLong(Exceedance::lateDays).reversed().thenComparing(Exceedance::due));
    List<List<Object>> shares = new ArrayList<>();
    byPeriod.forEach((period, share) -> shares.add(share.row(period)));
    shares.add(all.row("all"));
    List<String> header =
        new ArrayList<>(List.of("edge", "due", "inspected", "late days", "from", "to", "period"));
    header.addAll(assumePlanned ? List.of("planned inspections assumed") : List.of());
    return new Statement(
        "Compliance from %s to %s: %s"
            .formatted(days.inSentence(first), days.inSentence(last), instance.name()),
        findings(all, exceedances, unknown),
        List.of(
            new Statement.Table(
                "By period",
                List.of("period", "edges", "late edges", "length", "never late", "share (%)"),
                shares),
            new Statement.Table(
                "Exceedances", header, exceedances.stream().map(this::row).toList())));
  }

  private List<String> findings(Share all, List<Exceedance> exceedances, int unknown) {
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
                  Words.count(unknown, "edge"),
                  days.inSentence(railway.calendar().origin())));
    }
    return findings;
  }

  private List<Object> row(Exceedance late) {
    return Stream.<Object>of(
            late.track().id,
            days.cell(late.due()),
            late.inspected().map(days::cell).orElse(""),
            late.lateDays(),
            late.track().from,
            late.track().to,
            late.period(),
            "yes")
        .limit(assumePlanned ? 8 : 7)
        .toList();
  }
}

package pcarp.shell.print;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import pcarp.api.Requirement;
import pcarp.api.analysis.EdgeRun;
import pcarp.lib.text.Words;

/** Runs of inspections, as the stations along each. */
record InspectedTrack(List<EdgeRun> runs) {
  int edges() {
    return runs.stream().mapToInt(run -> run.crossings().size()).sum();
  }

  /** Every station, as {@code A > B > C, E > F}, in lines of about a width. */
  List<String> inFull(int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int run = 0; run < runs.size(); run++) {
      List<String> pieces = new ArrayList<>(List.of(heading(run) + runs.get(run).from()));
      runs.get(run).crossings().forEach(crossing -> pieces.add("> " + crossing.destination()));
      line.append(run == 0 ? "" : ",");
      for (String piece : pieces) {
        if (!line.isEmpty() && line.length() + " ,".length() + piece.length() > width) {
          lines.add(line.toString());
          line.setLength(0);
        }
        line.append(line.isEmpty() ? "" : " ").append(piece);
      }
    }
    lines.add(runs.isEmpty() ? "nothing" : line.toString());
    return lines;
  }

  /** What a run records, where that is news: {@code [geometry, wire] }. */
  private String heading(int run) {
    List<String> records = runs.get(run).records();
    List<String> before = run == 0 ? List.of(Requirement.INSPECTION) : runs.get(run - 1).records();
    return records.isEmpty() || records.equals(before) ? "" : records + " ";
  }

  /** One line of about a width: the count, and the ends of as many runs as fit. */
  String inBrief(int width) {
    List<String> full = inFull(width);
    if (full.size() == 1) {
      return full.get(0);
    }
    StringJoiner line = new StringJoiner(", ", Words.count(edges(), "edge") + ": ", "");
    for (int run = 0; run < runs.size(); run++) {
      EdgeRun next = runs.get(run);
      String ends =
          heading(run) + next.from() + (next.crossings().size() == 1 ? " > " : " .. ") + next.to();
      if (run > 0 && line.length() + ends.length() + ", , ...".length() > width) {
        return line.add("...").toString();
      }
      line.add(ends);
    }
    return line.toString();
  }
}

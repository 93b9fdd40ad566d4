package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Turn;

/** Mixed arc routing with turn penalties (Vidal 2017), in turn with HGS-CARP. */
public final class TurnPenalties {
  private TurnPenalties() {}

  /**
   * The arguments are our seconds, the peer's seconds, its program as built with {@code
   * -DTURN_PENALTIES}, and then the files.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    HgsCarp peer = new HgsCarp(Path.of(arguments[2]), 34);
    List<String> files = List.of(arguments).subList(3, arguments.length);
    double excess = 0;
    for (String name : files) {
      Path file = Path.of(name);
      double ours;
      try (MeasuredShell shell = new MeasuredShell()) {
        ours =
            shell.solve(read(file), "--time-limit " + arguments[0] + "s").orElseThrow().objective();
      }
      double theirs = peer.cost(file, arguments[1]);
      excess += 100 * (ours / theirs - 1) / files.size();
      System.out.printf(
          Locale.ROOT, "%s: pcarp %.0f, HGS-CARP %.0f%n", file.getFileName(), ours, theirs);
    }
    System.out.printf(Locale.ROOT, "pcarp against HGS-CARP, on average: %+.2f %%%n", excess);
  }

  /** One day of shifts from the depot, in which an inspection uses up its demand. */
  static Instance read(Path file) throws IOException {
    InstanceBuilder draft = Instance.named(String.valueOf(file.getFileName())).days(1);
    Map<List<String>, String> edgeOfArc = new HashMap<>();
    List<Turn> turns = new ArrayList<>();
    String section = "";
    for (String line : Files.readAllLines(file)) {
      String[] cells = line.strip().split("\\s+", -1);
      boolean isRow = cells[0].matches("\\d+");
      if (cells[0].startsWith("-")) {
        section = cells[0].replace("-", "");
      } else if (section.isEmpty()) {
        readHeader(cells, draft);
      } else if (isRow && section.equals("TURNS")) {
        String from = Objects.requireNonNull(edgeOfArc.get(List.of(cells[0], cells[1])));
        String to = Objects.requireNonNull(edgeOfArc.get(List.of(cells[1], cells[2])));
        double cost = draft.stabling().contains(cells[1]) ? 0 : Double.parseDouble(cells[3]);
        turns.add(Turn.of(cells[1], from, to).withCost(cost));
      } else if (isRow && !section.equals("NODES")) {
        Edge edge =
            Edge.of(cells[0] + ">" + cells[1], cells[0], cells[1], Double.parseDouble(cells[4]))
                .withTime(Double.parseDouble(cells[2]))
                .withTransit(0)
                .withOneWay(section.equals("ARCS"));
        draft.edge(cells[3].equals("1") ? edge.withPeriod(1) : edge);
        edgeOfArc.put(List.of(cells[0], cells[1]), edge.id());
        if (!edge.isOneWay()) {
          edgeOfArc.put(List.of(cells[1], cells[0]), edge.id());
        }
      }
    }
    return draft.turns(turns).build();
  }

  private static void readHeader(String[] cells, InstanceBuilder draft) {
    switch (cells[0]) {
      case "#Vehicles:" -> draft.vehicles(Integer.parseInt(cells[1]));
      case "Capacity:" -> draft.range(Double.parseDouble(cells[1]));
      case "Depot:" -> draft.stabling(List.of(cells[1]));
      default -> {}
    }
  }
}

package pcarp.lib.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;

/** The cells of a rota's table that let it be read back after a planner has edited it. */
public final class RotaCells {
  private static final String NOTHING = "-";
  private static final Pattern NAME = Pattern.compile("\\s*\"((?:[^\"]|\"\")*+)\"|[^;]+");

  private RotaCells() {}

  /**
   * Where a row of a workbook stood when it was written, which outlasts sorting, and ties the
   * sheets together. {@code v1d5} is the first vehicle's fifth day, {@code v1d5c3} its third
   * crossing, and {@code v1d5c3-9} a run. Here all count from 0.
   */
  public record Ref(int vehicle, int day, int first, int last) {
    public static final Comparator<Ref> AS_WRITTEN =
        Comparator.comparingInt(Ref::vehicle)
            .thenComparingInt(Ref::day)
            .thenComparingInt(Ref::first);

    private static final Pattern FORM =
        Pattern.compile("v(\\d{1,9})d(\\d{1,9})(?:c(\\d{1,9})(?:-(\\d{1,9}))?)?");

    public static Ref ofDay(int vehicle, int day) {
      return new Ref(vehicle, day, 0, Integer.MAX_VALUE);
    }

    public static Optional<Ref> parse(String text) {
      Matcher parts = FORM.matcher(text);
      if (!parts.matches()) {
        return Optional.empty();
      }
      Ref whole = ofDay(index(parts, 1), index(parts, 2));
      return Optional.of(
          parts.group(3) == null
              ? whole
              : whole.crossings(index(parts, 3), index(parts, parts.group(4) == null ? 3 : 4)));
    }

    private static int index(Matcher parts, int group) {
      return Integer.parseInt(parts.group(group)) - 1;
    }

    public Ref crossings(int from, int to) {
      return new Ref(vehicle, day, from, to);
    }

    @Override
    public String toString() {
      String crossings = "c" + (first + 1) + (last > first ? "-" + (last + 1) : "");
      return "v" + (vehicle + 1) + "d" + (day + 1) + (last == Integer.MAX_VALUE ? "" : crossings);
    }
  }

  /** Whether a rota needs the column {@code programme}. */
  public static boolean hasProgrammes(Instance instance) {
    return instance.features().contains(Feature.PROGRAMMES);
  }

  /** Whether it needs {@code records} too, since a programme does not tell the requirement. */
  public static boolean hasRecords(Instance instance) {
    return instance.requirements().stream().anyMatch(due -> !due.name().equals(due.programme()));
  }

  /** The {@code programme} of a crossing that inspects. */
  public static String programmes(List<Requirement> recorded) {
    return list(recorded.stream().map(Requirement::programme));
  }

  /** Its {@code records}. */
  public static String records(List<Requirement> recorded) {
    return list(recorded.stream().map(Requirement::name));
  }

  private static String list(Stream<String> names) {
    String text = names.distinct().map(RotaCells::quoted).collect(Collectors.joining("; "));
    return text.isEmpty() ? NOTHING : text;
  }

  private static String quoted(String name) {
    return name.contains(";") || name.contains("\"") || name.equals(NOTHING)
        ? '"' + name.replace("\"", "\"\"") + '"'
        : name;
  }

  /** The names in either cell. */
  public static List<String> names(String cell) {
    List<String> names = new ArrayList<>();
    Matcher name = NAME.matcher(cell.equals(NOTHING) ? "" : cell);
    while (name.find()) {
      names.add(name.group(1) == null ? name.group().strip() : name.group(1).replace("\"\"", "\""));
    }
    names.removeIf(String::isEmpty);
    return names;
  }
}

package pcarp.report.rota;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.EdgeRun;
import pcarp.api.analysis.Handover;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Standing;
import pcarp.lib.notation.DueText;
import pcarp.lib.notation.PlanWords;
import pcarp.lib.notation.RuleText;
import pcarp.lib.notation.Units;
import pcarp.lib.text.Words;

/** A rota in words, the same in every format and locale. */
public final class RotaText {
  /** The action of a row for a reversal. */
  public static final String REVERSE = "reverse";

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

  private final Rota rota;
  private final Instance instance;
  private final List<Crew> crews;
  private final Units units;

  /** Refuses a plan that breaks a rule before anything is written, unless the rota is a draft. */
  public RotaText(Rota rota) {
    this.rota = rota;
    crews = rota.crews();
    instance = rota.plan().instance();
    units = new Units(instance);
  }

  public Rota rota() {
    return rota;
  }

  public Units units() {
    return units;
  }

  public boolean hasDates() {
    return instance.dates().firstDay().isPresent();
  }

  public boolean hasBaseline() {
    return has(Feature.BASELINE);
  }

  public boolean has(Feature feature) {
    return instance.features().contains(feature);
  }

  public DueText dues() {
    return new DueText(instance);
  }

  /** Why a requirement is late, where rules force it; otherwise nothing. */
  public String cause(Standing standing) {
    return rota.cause(standing).map(cause -> DueText.cause(standing, cause)).orElse("");
  }

  public static String date(LocalDate date) {
    return DATE.format(date);
  }

  /** The date of a day that is counted from 0, or else its number. */
  public String day(int day) {
    return instance.dates().dateOf(day).map(RotaText::date).orElse(PlanWords.day(day));
  }

  /** {@code " for geometry and wire"}, or nothing where that would only say "inspection" again. */
  public static String purpose(List<String> records) {
    return records.isEmpty() || records.equals(List.of(Requirement.INSPECTION))
        ? ""
        : " for " + Words.list(records, "and");
  }

  /** For a table's column of vehicles: a name, or else a number. */
  public static Object vehicle(Crew crew) {
    return crew.name().isPresent() ? crew.name().get() : (Object) (crew.vehicle() + 1);
  }

  public static String action(boolean inspects) {
    return inspects ? "inspect" : "transit";
  }

  /** {@code Yard to Mine, inspecting, 18 km, 0:36}. */
  public String run(EdgeRun run) {
    return ends(run)
        + (run.inspects() ? ", inspecting" + purpose(run.records()) : ", in transit")
        + ", "
        + units.both(run.work());
  }

  /** {@code Reverse at Mine, 0:05}, if the vehicle does so before a run. */
  public Optional<String> reversal(EdgeRun run) {
    return run.reversal()
        .map(
            work ->
                "Reverse at "
                    + run.from()
                    + (work.time() > 0 ? ", " + units.timeInSentence(work.time()) : ""));
  }

  private Stream<String> lines(Duty duty, Function<EdgeRun, String> line) {
    return duty.runs().stream()
        .flatMap(run -> Stream.concat(reversal(run).stream(), Stream.of(line.apply(run))));
  }

  private static String ends(EdgeRun run) {
    return run.from() + " to " + run.to();
  }

  /** {@code via Fork, Mill}, or nothing. */
  public static String via(EdgeRun run) {
    return run.via().isEmpty() ? "" : "via " + String.join(", ", run.via());
  }

  private static String viaInBrackets(EdgeRun run) {
    return run.via().isEmpty() ? "" : " (" + via(run) + ")";
  }

  /** A duty's runs and reversals, without their ways. */
  public String itinerary(Duty duty, String between) {
    return lines(duty, this::run).collect(joining(between));
  }

  /** All that a crew is told of a shift, in lines. */
  public String description(Duty duty) {
    return "%s\nNight at %s\nDay %s in all: %s%s%s"
        .formatted(
            lines(duty, run -> run(run) + viaInBrackets(run)).collect(joining("\n")),
            duty.to(),
            duty.day() + 1,
            units.both(duty.work()),
            duty.isPinned() ? "\nPinned: it stays as planned" : "",
            was(duty).map(old -> "\nWas " + old).orElse(""));
  }

  /**
   * What the crew was told in place of a changed duty: {@code a rest}, or {@code Yard to Mine,
   * inspecting 3 edges, 18 km, 0:36. No longer inspects Fork to Mine}.
   */
  public Optional<String> was(Duty duty) {
    String dropped =
        duty.dropped().stream()
            .map(run -> ends(run) + viaInBrackets(run) + purpose(run.records()))
            .collect(joining("; "));
    return duty.was()
        .map(old -> inBrief(old) + (dropped.isEmpty() ? "" : ". No longer inspects " + dropped));
  }

  private String inBrief(Duty duty) {
    int edges = duty.inspectedEdges().size();
    return duty.isRest()
        ? "a rest"
        : "%s to %s, %s, %s"
            .formatted(
                duty.from(),
                duty.to(),
                edges == 0
                    ? "in transit"
                    : "inspecting " + Words.count(edges, "edge") + purpose(duty.records()),
                units.both(duty.work()));
  }

  /**
   * For each vehicle: where it ends, what it does in the next cycle, and what sets it apart. One
   * that ends away from its start takes over the rota of a vehicle that starts there.
   */
  public List<String> vehicleNotes() {
    boolean repeats = !instance.isOpen() && rota.plan().check().isValid();
    int[] next = new Handover(rota.plan()).routesIn(repeats ? 2 : 1);
    List<String> notes = new ArrayList<>();
    for (int vehicle = 0; vehicle < next.length; vehicle++) {
      String start = instance.label(rota.plan().routes().get(vehicle).start());
      String end = crews.get(vehicle).duties().get(instance.days() - 1).to();
      String note =
          start.equals(end)
              ? "Starts and ends at " + start
              : "Starts at " + start + " and ends at " + end;
      if (next[vehicle] != vehicle) {
        note += ". In the next cycle it follows the rota of " + crews.get(next[vehicle]).title();
      } else if (repeats) {
        note += ", and repeats this rota";
      }
      notes.add(note + "." + rules(vehicle));
    }
    return notes;
  }

  private String rules(int vehicle) {
    String rules =
        instance.fleet().isEmpty()
            ? ""
            : String.join(
                "; ", new RuleText(instance).vehicle(instance.fleet().get(vehicle), units::time));
    return rules.isEmpty() ? "" : " " + Words.capitalised(rules) + ".";
  }
}

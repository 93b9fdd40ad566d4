package pcarp.engine.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcarp.api.Due;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.Quota;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.CalendarEntry.Action;
import pcarp.api.railway.CalendarEntry.Source;
import pcarp.api.railway.Days;
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.notation.VehicleLookup;

/** Lays the options of an operating plan over a draft in shifts, whichever reader made it. */
final class OperatingOverrides {

  private final InstanceOptions options;
  private final InstanceBuilder draft;
  private final Consumer<String> notices;
  private final Horizon horizon;

  OperatingOverrides(InstanceOptions options, InstanceBuilder draft, Consumer<String> notices) {
    this.options = options;
    this.draft = draft;
    this.notices = notices;
    horizon = Horizon.of(draft, options);
  }

  /** {@code sized} says whether the size of the fleet is given, and no stand-in. */
  void apply(boolean sized) {
    draft.open(horizon.open());
    if (!horizon.open()) {
      dropEnds();
    }
    options.last().ifPresent(this::fillLast);
    checkQuotas();
    new DueOverrides(options.reading(false, false), horizon.calendar()).applyTo(draft);
    options.off().forEach(text -> addOff(text, sized));
    options.changeCost().ifPresent(draft::changeCost);
    checkStarts();
  }

  private void dropEnds() {
    if (options.openHorizon().isPresent()
        && draft.fleet().stream().anyMatch(vehicle -> vehicle.end().isPresent())) {
      draft.fleet(draft.fleet().stream().map(Vehicle::withoutEnd).toList());
      notices.accept("in a cycle each vehicle ends where it starts, so their ends are ignored.");
    }
  }

  private void fillLast(String text) {
    if (!horizon.open()) {
      throw PcarpException.badInput(
              "--last is for an open horizon, and contradicts --horizon cycle. Give one of them.")
          .withChoices(Choices.OPEN_HORIZON);
    }
    int last = DayNumbers.last(text, says("--last", text), horizon.calendar());
    DueOverrides.change(
        draft,
        due ->
            due.period().isEmpty() && due.quotas().isEmpty()
                ? due
                : due.withLast(due.last().orElse(last)));
  }

  /** A file's windows of a quota were counted in that file's own days. */
  private void checkQuotas() {
    Optional<Quota> quota =
        draft.edges().stream()
            .flatMap(edge -> edge.dues().stream())
            .flatMap(due -> due.quotas().stream())
            .findFirst();
    if (quota.isEmpty()) {
      return;
    }
    if (horizon.calendar().firstDay().isEmpty() || !horizon.open()) {
      throw PcarpException.badInput(
              "\"%s\" counts by the calendar, and so needs dates and an open horizon. %s"
                  .formatted(
                      quota.get(),
                      horizon.open() ? "Give --first-day DATE." : "Leave --horizon cycle out."))
          .withChoices(horizon.open() ? Choices.FIRST_DAY : Choices.OPEN_HORIZON);
    }
    if (options.days().isPresent()
        || options.firstDay().isPresent()
        || options.last().isPresent()
        || !options.workdays().isEmpty()) {
      DueOverrides.change(draft, due -> due.quotas().isEmpty() ? due : due.without(Due.WINDOWS));
    }
  }

  /** A name may hold a colon, but days do not. */
  private void addOff(String text, boolean sized) {
    int colon = text.lastIndexOf(':');
    Days days = days(text.substring(colon + 1), says("--off", text));
    List<String> who = colon < 0 ? List.of() : List.of(vehicle(text, colon, sized));
    draft.calendar(Source.OPTION, List.of(new CalendarEntry(Action.OFF, who, days, Source.OPTION)));
  }

  /** Vehicles that are alike get names, so that a rule can be given to one of them. */
  private String vehicle(String text, int colon, boolean sized) {
    if (!sized) {
      throw PcarpException.badInput(
              says("--off", text)
                  + ", but the vehicles are not given. Give --vehicles N or --fleet FILE.")
          .withChoices(Choices.VEHICLES);
    }
    int size = draft.vehicles().orElseThrow();
    int index = VehicleLookup.index(text.substring(0, colon), draft.fleet(), size);
    if (draft.fleet().isEmpty()) {
      draft.fleet(IntStream.range(0, size).mapToObj(Vehicle::numbered).toList());
    }
    return draft.fleet().get(index).name();
  }

  private Days days(String text, String says) {
    if (text.isBlank()) {
      throw PcarpException.badInput(says + ", which has no days. Try 3,5 or sat,sun or 2:12-14.");
    }
    Days days = DayList.parse(text, says, horizon);
    DayList.firstIdle(days, horizon.calendar())
        .ifPresent(
            day ->
                notices.accept(says + ", but " + day + " is no workday, so it changes nothing."));
    return days;
  }

  /** Each start station needs a vehicle of its own: one that starts there, or one that is free. */
  private void checkStarts() {
    List<String> unmet = new ArrayList<>(draft.starts());
    draft.fleet().forEach(vehicle -> vehicle.start().ifPresent(unmet::remove));
    long free = draft.fleet().stream().filter(vehicle -> vehicle.start().isEmpty()).count();
    if (free < draft.fleet().size() && unmet.size() > free) {
      throw PcarpException.badInput(
          "No vehicle is left for the start station \"%s\", as the fleet has starts of its own. Drop that start, or change a vehicle's."
              .formatted(new StationLookup(draft).name(unmet.get((int) free))));
    }
  }

  private static String says(String option, String text) {
    return option + " is \"" + text + "\"";
  }
}

package pcarp.engine.rota;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.RotaReader;
import pcarp.lib.text.Words;

/** Loads the track for a rota, which supplies the dates where the track and options have none. */
final class RotaHorizon {
  private final RotaReader.Rows rota;
  private final BiFunction<InstanceOptions, Consumer<String>, Instance> track;

  /** The notices of the last loading alone. */
  private final List<String> said = new ArrayList<>();

  RotaHorizon(RotaReader.Rows rota, BiFunction<InstanceOptions, Consumer<String>, Instance> track) {
    this.rota = rota;
    this.track = track;
  }

  Instance instance(InstanceOptions given, Consumer<String> notices) {
    InstanceOptions options = given.withFallbackVehicles(rota.vehicles());
    try {
      Optional<LocalDate> first =
          options.firstDay().isPresent() ? Optional.empty() : rota.firstDay(options.workdays());
      return first.isEmpty()
          ? load(options)
          : withOwnDates(options).orElseGet(() -> from(first.get(), options));
    } finally {
      said.forEach(notices);
    }
  }

  private Optional<Instance> withOwnDates(InstanceOptions options) {
    try {
      return Optional.of(load(options)).filter(own -> own.dates().firstDay().isPresent());
    } catch (PcarpException e) {
      return Optional.empty(); // it may only lack a first day; any other failure comes again
    }
  }

  private Instance from(LocalDate first, InstanceOptions options) {
    Instance instance = load(options.withFirstDay(first));
    int days = rota.days(instance);
    // A cycle is never cut, since that would turn periods into musts.
    boolean cut = days < instance.days() && instance.isOpen() && rota.listsEveryDay();
    if (options.days().isEmpty() && (cut || days > instance.days()) && days <= Limits.maxDays()) {
      instance = load(options.withFirstDay(first).withDays(days));
    }
    said.add(
        "By the rota's dates, the plan begins on %s, and has %s. --first-day and --days say otherwise."
            .formatted(first, Words.count(instance.days(), "day")));
    return instance;
  }

  private Instance load(InstanceOptions options) {
    said.clear();
    return track.apply(options, said::add);
  }
}

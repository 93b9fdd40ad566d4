package pcarp.api.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.io.Documents;
import pcarp.api.io.InstanceOptions;
import pcarp.api.planner.Job;

/**
 * Compares sizes of a fleet of like vehicles, and looks for the smallest that is never late. Of
 * other fleets, it says what each vehicle is worth.
 */
@ProviderType
public interface FleetSizing {
  /**
   * What to study.
   *
   * @param instance the work; its own size of fleet plays no part
   * @param current the fleet that there is now, which gets a row whatever its size
   */
  record Question(Instance instance, OptionalInt current) {}

  /**
   * What a study found.
   *
   * @param rows by size of fleet
   * @param smallest the plan of the smallest fleet found that is never late
   * @param proved whether it is proved that no smaller fleet is never late; without {@code
   *     smallest}, that no fleet is
   * @param conclusion the same in words
   */
  record Result(List<Row> rows, Optional<Plan> smallest, boolean proved, String conclusion) {}

  /** What is known of one size of fleet. */
  @ProviderType
  interface Row {
    int vehicles();

    /** The best plan found. */
    Optional<Plan> cheapest();

    /** The best plan found that is never late. */
    Optional<Plan> punctual();

    /** Whether it is proved that there is no valid plan. */
    boolean impossible();

    /** Whether it is proved that there is no plan without a late day. */
    boolean mustBeLate();

    /** All that in a few words. */
    String status();
  }

  /**
   * What plans without one vehicle came to.
   *
   * @param vehicle its name
   * @param worth by how much the plan found without it is dearer than that of the whole fleet.
   *     Below 0, a rule such as a pin keeps it at work that does not pay
   * @param status the row's, with what leaves with the vehicle: programmes and pinned shifts
   */
  record Absence(String vehicle, Row row, OptionalDouble worth, String status) {}

  /**
   * What each vehicle is worth.
   *
   * @param absences in the fleet's order
   * @param conclusion who is needed and who could be spared, in words
   */
  record Valuation(Row whole, List<Absence> absences, String conclusion) {}

  /** Is shown each solve of a study, on the study's thread. */
  @ConsumerType
  interface Observer {
    /** May wait for the job, or cancel it. The study goes on when both have ended. */
    void started(int vehicles, Job job);
  }

  /** Whether names or a baseline tell its vehicles apart, so that their number cannot be varied. */
  static boolean hasOwnVehicles(Instance instance) {
    return !instance.fleet().isEmpty() || !instance.baseline().isEmpty();
  }

  /**
   * Loads an instance as {@link Documents#instance} does, or that of a saved plan. It need not
   * state a fleet.
   */
  Question load(String nameOrFile, Path folder, InstanceOptions options, Consumer<String> notices);

  /**
   * Runs a study on the calling thread. It refuses an instance that {@link #hasOwnVehicles}.
   *
   * @param options for each solve; the time limit covers them all together
   * @param stopped once true, no more solves start
   */
  Result study(Question question, Options options, Observer observer, BooleanSupplier stopped);

  /**
   * Plans with the whole fleet, and then without each vehicle in turn, on the calling thread. A
   * vehicle takes its baseline and its pins with it.
   *
   * @param options for each solve; the time limit covers them all together
   * @param started is shown each solve, after words such as {@code without Sonic}. It may wait for
   *     the job, or cancel it
   * @param stopped once true, no more solves start
   */
  Valuation value(
      Instance instance, Options options, BiConsumer<String, Job> started, BooleanSupplier stopped);
}

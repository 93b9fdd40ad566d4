package pcarp.api.analysis;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.io.InstanceOptions;

/**
 * Makes plans of a planner's own work. Cheapest paths fill in the transit and choose the nights,
 * wherever the work does not join up. Such a plan may break rules: its check lists them, and a
 * solve {@link Options#withFrom from} it mends them.
 */
@ProviderType
public interface RotaEditor {
  /** The {@link pcarp.api.Origin#strategy} of these plans. A solve mends no others. */
  String BY_HAND = "rota";

  /**
   * Reads a rota from a text or a workbook.
   *
   * @throws pcarp.api.PcarpException naming the file, line and value, if a row is wrong
   */
  Plan read(Path rota, Instance instance, Closing closing, Consumer<String> notices);

  /**
   * The same, on track that is loaded as by {@link pcarp.api.io.Documents#instance}. The rota
   * supplies the size of the fleet and the dates, where nothing else states them. Given a change
   * cost, it is the baseline too.
   *
   * @param options those of a solve, which settle the closing rule
   */
  Plan read(
      Path rota,
      String track,
      Path folder,
      InstanceOptions shape,
      Options options,
      Consumer<String> notices);

  /**
   * Moves a shift to another day or vehicle, all counted from 0. A shift that is there already
   * takes its place.
   *
   * @throws pcarp.api.PcarpException if there is no such vehicle, day or shift
   */
  Plan move(Plan plan, int vehicle, int day, int toVehicle, int toDay);
}

package pcarp.engine.rota;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.analysis.RotaEditor;
import pcarp.api.io.Documents;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.RotaReader;
import pcarp.api.planner.Planner;
import pcarp.toolkit.TrackGraph;

/** Reads and changes rotas. */
@Component
public final class RotaEditorService implements RotaEditor {
  private final RotaReader reader;
  private final Documents documents;
  private final Planner planner;

  @Activate
  public RotaEditorService(
      @Reference RotaReader reader, @Reference Documents documents, @Reference Planner planner) {
    this.reader = reader;
    this.documents = documents;
    this.planner = planner;
  }

  @Override
  public Plan read(Path rota, Instance instance, Closing closing, Consumer<String> notices) {
    return plan(reader.read(rota, InstanceOptions.none(), notices), instance, closing);
  }

  @Override
  public Plan read(
      Path rota,
      String track,
      Path folder,
      InstanceOptions shape,
      Options options,
      Consumer<String> notices) {
    RotaReader.Rows rows = reader.read(rota, shape, notices);
    Instance instance =
        new RotaHorizon(rows, (given, said) -> documents.instance(track, folder, given, said))
            .instance(shape.changeCost().isPresent() ? shape.withChangeCost(0) : shape, notices);
    Plan plan = plan(rows, instance, planner.closing(instance, options));
    return shape.changeCost().isPresent() ? told(plan, shape.changeCost().getAsDouble()) : plan;
  }

  /** Changes are counted from the rota, unless the instance has a baseline of its own. */
  private static Plan told(Plan rota, double changeCost) {
    Instance instance = rota.instance();
    List<Route> baseline = instance.baseline().isEmpty() ? rota.routes() : instance.baseline();
    Instance priced = instance.toBuilder().baseline(baseline).changeCost(changeCost).build();
    return Plan.of(priced, rota.closing(), rota.routes()).withOrigin(rota.origin());
  }

  private static Plan plan(RotaReader.Rows rows, Instance instance, Closing closing) {
    return new Sketch(instance, closing, rows.entries(instance)).filledIn(TrackGraph.of(instance));
  }

  @Override
  public Plan move(Plan plan, int vehicle, int day, int toVehicle, int toDay) {
    return ShiftMove.of(plan, vehicle, day, toVehicle, toDay);
  }
}

package pcarp.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Closing;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.Plan;
import pcarp.api.StageResult;
import pcarp.api.Status;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Named;
import pcarp.api.railway.Railway;
import pcarp.api.railway.Reading;
import pcarp.io.StoredFeatures;
import pcarp.io.json.plan.PlanFields;
import pcarp.io.json.railway.RailwayJson;
import pcarp.io.json.route.RouteOutput;
import pcarp.io.json.syntax.JsonFormat;
import pcarp.io.json.syntax.JsonOutput;

/** Writes the oldest version of {@code pcarp-plan} that can hold the instance and its railway. */
@Component
@Named(value = "json", description = "the plan with its instance, to check or report later")
public final class JsonPlanWriter implements PlanWriter {
  @Override
  public Set<Feature> features() {
    return StoredFeatures.JSON;
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    JsonOutput.write(plan, JsonPlanWriter::fields, out);
  }

  private static void fields(Plan plan, JsonOutput out) throws IOException {
    Origin origin = plan.origin();
    boolean withRailway = needsRailway(plan.instance());
    int version =
        withRailway || RouteOutput.nameRecords(plan.routes())
            ? 3
            : JsonInstanceWriter.version(plan.instance());
    out.text("format", JsonFormat.PLAN.tag(version));
    out.object(
        "instance",
        plan.instance(),
        (instance, json) -> JsonInstanceWriter.fields(instance, List.of(), json));
    out.text("model", origin.model());
    boolean vehicle = plan.closing() == Closing.VEHICLE;
    if (version > 1 || (vehicle && !origin.model().equals(PlanFields.MODEL_2014))) {
      out.text("closing", vehicle ? "vehicle" : "fleet");
    }
    out.text("strategy", origin.strategy());
    out.text("solver", origin.solver().orElse(null));
    out.whole("seed", origin.seed());
    out.text("foundBy", origin.foundBy());
    out.text("status", (plan.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE).word());
    out.number("objective", plan.objective());
    out.number("travelCost", plan.check().travelCost());
    out.number("penaltyCost", plan.check().penaltyCost());
    if (plan.instance().features().contains(Feature.TARGETS)) {
      out.number("targetCost", plan.check().targetCost());
    }
    out.number("bound", plan.bound());
    out.number("seconds", milliseconds(origin.seconds()));
    RouteOutput.write("routes", plan.routes(), plan.instance(), out);
    out.rows("stages", origin.stages(), JsonPlanWriter::stage);
    if (!origin.history().isEmpty()) {
      out.rows("history", origin.history(), JsonPlanWriter::moment);
    }
    if (withRailway || wasReadWithOptions(plan.instance())) {
      out.object("railway", Railway.of(plan.instance()), RailwayJson::write);
    }
  }

  /** A plan that was saved without one gains nothing by getting one. */
  private static boolean needsRailway(Instance instance) {
    boolean datedShifts = instance.inShifts() && instance.dates().firstDay().isPresent();
    return instance.railway().filter(railway -> datedShifts || railway.hasPast()).isPresent()
        || !JsonInstanceWriter.datedCalendar(instance).isEmpty();
  }

  /**
   * Later track must be read with them too. The version need not rise for that, as a reader that
   * skips them loses nothing of the plan.
   */
  private static boolean wasReadWithOptions(Instance instance) {
    return instance.inShifts()
        && instance
            .railway()
            .map(Railway::reading)
            .filter(
                how ->
                    !how.rules().equals(Reading.Rules.NONE)
                        || !how.selection().equals(Reading.Selection.ALL))
            .isPresent();
  }

  private static void stage(StageResult stage, JsonOutput out) throws IOException {
    out.text("root", stage.root().orElse(null));
    out.whole("stage", stage.stage());
    out.text("result", stage.result().word());
    out.number("objective", stage.objective());
    out.number("seconds", milliseconds(stage.seconds()));
  }

  private static void moment(Origin.Moment moment, JsonOutput out) throws IOException {
    out.number("seconds", milliseconds(moment.seconds()));
    out.number("objective", moment.objective());
    out.number("bound", moment.bound());
  }

  private static double milliseconds(double seconds) {
    return Math.rint(seconds * 1000) / 1000;
  }
}

package pcarp.io.json.plan;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.io.InstanceOptions;
import pcarp.io.json.instance.InstanceFields;
import pcarp.io.json.railway.RailwayJson;
import pcarp.io.json.route.RouteFields;
import pcarp.io.json.syntax.JsonFormat;
import pcarp.io.json.syntax.JsonInput;
import pcarp.lib.notation.Horizon;

/** A JSON plan, as its fields come in. */
public final class PlanFields {
  /** The one model whose name says, in version 1, that each vehicle ends where it started. */
  public static final String MODEL_2014 = "2014";

  /** The models whose names say so in version 2, where the plan has no {@code closing}. */
  private static final Set<String> VEHICLE_MODELS = Set.of(MODEL_2014, "shifts-vehicle");

  private final JsonInput in;
  private final String defaultName;
  private final int version;
  private final int instanceVersion;
  private final OriginFields origin;
  private final StatedFigures stated = new StatedFigures();
  private @Nullable Instance instance;
  private @Nullable RouteFields routes;
  private @Nullable RailwayJson railway;
  private @Nullable Closing closing;

  public PlanFields(JsonInput in, String defaultName, int version, int instanceVersion) {
    this.in = in;
    this.defaultName = defaultName;
    this.version = version;
    this.instanceVersion = instanceVersion;
    origin = new OriginFields(in);
  }

  public Plan read(Consumer<String> misstatements) throws IOException {
    long line = in.line();
    in.object("the plan", this::field);
    if (instance == null || routes == null) {
      throw in.source.error(
          line,
          "the plan has no \"%s\". It needs format, instance and routes."
              .formatted(instance == null ? "instance" : "routes"));
    }
    instance = railway == null ? instance : railway.carriedBy(instance);
    Plan plan =
        Plan.of(instance, closing(instance, misstatements), routes.resolve(instance))
            .withOrigin(origin.origin());
    return stated.verify(plan, misstatements);
  }

  private Closing closing(Instance planned, Consumer<String> misstatements) {
    if (!planned.fleet().isEmpty()) {
      return Objects.requireNonNullElse(closing, Closing.VEHICLE);
    }
    String model = origin.origin().model();
    if (version == 1) {
      return model.equals(MODEL_2014) || closing == Closing.VEHICLE
          ? Closing.VEHICLE
          : Closing.FLEET;
    }
    if (closing == null) {
      return VEHICLE_MODELS.contains(model) ? Closing.VEHICLE : Closing.FLEET;
    }
    if (closing == Closing.FLEET && VEHICLE_MODELS.contains(model)) {
      misstatements.accept(
          "The file gives the closing as \"fleet\", but in its model, %s, each vehicle ends where it started."
              .formatted(quote(model)));
    }
    return closing;
  }

  private void field(String name) throws IOException {
    switch (name) {
      case "instance" -> instance = instance();
      case "routes" -> routes = RouteFields.read(in, version);
      case "railway" -> {
        if (version < 2) {
          in.skip();
        } else {
          railway = new RailwayJson(in);
        }
      }
      case "closing" ->
          closing =
              switch (in.text(name)) {
                case "vehicle" -> Closing.VEHICLE;
                case "fleet" -> Closing.FLEET;
                default -> throw in.wrong("\"closing\"", "\"vehicle\" or \"fleet\"");
              };
      case "status" -> stated.status(in.text(name));
      case "objective", "travelCost", "penaltyCost", "targetCost", "bound" ->
          stated.figure(name, in.number(name));
      default -> origin.field(name);
    }
  }

  private Instance instance() throws IOException {
    long line = in.line();
    if (instanceVersion > version) {
      throw in.error(
          "the instance is of version %d, but the plan of version %d. Give the plan \"format\": %s."
              .formatted(instanceVersion, version, quote(JsonFormat.PLAN.tag(instanceVersion))));
    }
    InstanceBuilder draft =
        new InstanceFields(in, instanceVersion, defaultName, InstanceOptions.none(), notice -> {})
            .read();
    if (!draft.hasVehicles()) {
      throw in.source.error(line, "the instance has no \"vehicles\". Add the fleet's size.");
    }
    // The routes were made for this many days, whether or not that is whole weeks.
    draft.days(Horizon.of(draft, InstanceOptions.none()).days());
    return in.source.at(line, draft::build);
  }
}

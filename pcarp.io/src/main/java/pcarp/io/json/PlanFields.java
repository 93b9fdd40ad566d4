package pcarp.io.json;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.io.InstanceOptions;

/** A JSON plan, as its fields come in. */
final class PlanFields {
  /** The model whose name alone says that each vehicle ends where it started. */
  static final String VEHICLE_MODEL = "2014";

  private final JsonInput in;
  private final String defaultName;
  private final OriginFields origin;
  private final Claims claims = new Claims();
  private @Nullable Instance instance;
  private @Nullable RouteFields routes;
  private Closing closing = Closing.FLEET;

  PlanFields(JsonInput in, String defaultName) {
    this.in = in;
    this.defaultName = defaultName;
    origin = new OriginFields(in);
  }

  Plan read(Consumer<String> misstatements) throws IOException {
    long line = in.line();
    in.object("the plan", this::field);
    if (instance == null || routes == null) {
      throw in.source.error(
          line,
          "the plan has no \"%s\". It needs format, instance and routes."
              .formatted(instance == null ? "instance" : "routes"));
    }
    Closing rule = origin.origin().model().equals(VEHICLE_MODEL) ? Closing.VEHICLE : closing;
    Plan plan = Plan.of(instance, rule, routes.resolve(instance)).withOrigin(origin.origin());
    return claims.weigh(plan, misstatements);
  }

  private void field(String name) throws IOException {
    switch (name) {
      case "instance" -> {
        long line = in.line();
        InstanceBuilder draft =
            new InstanceFields(in, defaultName, InstanceOptions.none(), notice -> {}).read();
        if (!draft.hasVehicles()) {
          throw in.source.error(line, "the instance has no \"vehicles\". Add the fleet's size.");
        }
        instance = in.source.at(line, draft::build);
      }
      case "routes" -> routes = RouteFields.read(in);
      case "closing" ->
          closing =
              switch (in.text(name)) {
                case "vehicle" -> Closing.VEHICLE;
                case "fleet" -> Closing.FLEET;
                default -> throw in.wrong("\"closing\"", "\"vehicle\" or \"fleet\"");
              };
      case "status" -> claims.status(in.text(name));
      case "objective", "travelCost", "penaltyCost", "bound" ->
          claims.figure(name, in.number(name));
      default -> origin.field(name);
    }
  }
}

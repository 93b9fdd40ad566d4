package pcarp.io.json.plan;

import java.io.IOException;
import java.util.Optional;
import pcarp.api.Origin;
import pcarp.api.Origin.Moment;
import pcarp.api.StageResult;
import pcarp.api.Status;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.json.syntax.JsonRecord;

/** The fields of a JSON plan that say how it was made. All are optional. */
final class OriginFields {
  private static final int MAX_ENTRIES = 1_000_000;

  private final JsonInput in;
  private Origin origin = Origin.unknown();

  OriginFields(JsonInput in) {
    this.in = in;
  }

  Origin origin() {
    return origin;
  }

  /** Reads a field, or skips it: other programs may keep their own in a plan. */
  void field(String name) throws IOException {
    switch (name) {
      case "model" -> origin = origin.withModel(in.text(name));
      case "strategy" -> origin = origin.withStrategy(in.text(name));
      case "solver" -> origin = origin.withSolver(in.text(name));
      case "foundBy" -> origin = origin.withFoundBy(in.text(name));
      case "seed" -> origin = origin.withSeed(in.wholeLong(name));
      case "seconds" -> origin = origin.withSeconds(in.number(name));
      case "stages" ->
          origin = origin.withStages(JsonRecord.listAt(in, name, MAX_ENTRIES, OriginFields::stage));
      case "history" ->
          origin =
              origin.withHistory(
                  JsonRecord.listAt(in, name, MAX_ENTRIES, OriginFields::moment).stream()
                      .flatMap(Optional::stream)
                      .toList());
      default -> in.skip();
    }
  }

  private static StageResult stage(JsonRecord row) {
    return new StageResult(
        row.optionalText("root"),
        row.count("stage"),
        row.has("result") ? row.choice("result", Status.class) : Status.FEASIBLE,
        row.optionalNumber("objective"),
        row.optionalNumber("seconds").orElse(0));
  }

  /** Empty for one without a plan. */
  private static Optional<Moment> moment(JsonRecord row) {
    return row.optionalNumber("objective").stream()
        .mapToObj(
            cost ->
                new Moment(
                    row.optionalNumber("seconds").orElse(0), cost, row.optionalNumber("bound")))
        .findAny();
  }
}

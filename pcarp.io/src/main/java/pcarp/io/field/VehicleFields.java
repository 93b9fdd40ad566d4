package pcarp.io.field;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pcarp.api.Dates;
import pcarp.api.Vehicle;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.json.syntax.JsonRecord;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.lib.notation.DaySpans;

/**
 * What a vehicle may state besides the fields of {@link ListedVehicle}, which depend on each other.
 */
public final class VehicleFields {
  /** The words that make no difference to a header. */
  public static final String UNITS =
      "in per d day days night nights week weeks h hr hrs hours min mins minutes km mi miles";

  private static final Notation.DayCount NIGHTS =
      (text, says, context) -> DaySpans.days(text, says, Dates.NONE);

  public static final Column REVERSE_TIME =
      column("reverse time", Content.TIME, "reversetime reversaltime reversingtime");

  private static final String SPEEDS = "max maximum top kmh kph kmph mph " + UNITS;

  private static final Column MEASURES =
      column("measures", Content.TEXT, "measures canmeasure programmes programme programs program")
          .called("\"measures\" cell");

  public static final FileField<Vehicle, Double> SPEED =
      FileField.of(Vehicle.SPEED, 3, Notation.SPEED)
          .in(
              Column.of("speed", Content.SPEED)
                  .headedBestFirst(
                      "inspectionspeed inspectingspeed measuringspeed recordingspeed speed vmax velocidade",
                      SPEEDS));

  public static final FileField<Vehicle, Double> TRANSIT_SPEED =
      FileField.of(Vehicle.TRANSIT_SPEED, 3, Notation.SPEED)
          .in(
              Column.of("transit speed", Content.SPEED)
                  .headedBestFirst("transitspeed speedtransit travelspeed deadheadspeed", SPEEDS));

  /** In the order in which they are written. */
  public static final List<FileField<Vehicle, ?>> ALL =
      List.of(
          new FileField<Vehicle, Optional<List<String>>>(
              Vehicle.MEASURES.name(),
              3,
              vehicle -> Optional.of(vehicle.get(Vehicle.MEASURES)).filter(Optional::isPresent),
              (vehicle, listed) -> listed.map(vehicle::withMeasures).orElse(vehicle),
              Notation.PROGRAMMES,
              Optional.of(MEASURES),
              (first, second) -> first),
          SPEED,
          TRANSIT_SPEED,
          FileField.of(Vehicle.SHIFT_COST, 3, Notation.AMOUNT)
              .in(
                  Column.of("shift cost", Content.PRICE)
                      .headedBestFirst(
                          "shiftcost costshift dayrate dailyrate hirecost dayhire",
                          "a of per day " + EdgeFields.PRICE_UNITS.strip())),
          FileField.of(Vehicle.COST_FACTOR, 3, Notation.FACTOR)
              .in(column("cost factor", Content.FACTOR, "costfactor costmultiplier factor")),
          FileField.of(Vehicle.START, 2, Notation.STATION)
              .in(
                  column(
                      "start",
                      Content.TEXT,
                      "start startstation starts startsat startat from inicio")),
          FileField.of(Vehicle.END, 2, Notation.STATION)
              .in(column("end", Content.TEXT, "end endstation ends endsat endat to fim")),
          FileField.of(Vehicle.AWAY, 3, Notation.days(NIGHTS, OptionalInt.of(0)))
              .in(column("away", Content.DAYS, "away awaynow").called("time away")),
          FileField.of(Vehicle.REVERSE_TIME, 3, Notation.MINUTES).in(REVERSE_TIME),
          FileField.of(Vehicle.HOME_BY, 3, Notation.days(NIGHTS)),
          FileField.of(Vehicle.AWAY_AFTER, 3, Notation.days(NIGHTS, OptionalInt.of(0))),
          FileField.of(
              Vehicle.DEPARTURES,
              3,
              Notation.objects(VehicleFields::departure, VehicleFields::write)));

  private VehicleFields() {}

  /** A column of the table of vehicles, with its headers, the best first. */
  public static Column column(String word, Content content, String headers) {
    return Column.of(word, content).headedBestFirst(headers, UNITS);
  }

  private static Vehicle.Departure departure(JsonRecord fields) {
    return new Vehicle.Departure(fields.positive("day"), fields.text("station"));
  }

  private static void write(Vehicle.Departure departure, JsonOutput out) throws IOException {
    out.whole("day", departure.day());
    out.text("station", departure.station());
  }
}

package pcarp.io.json.railway;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pcarp.api.Due;
import pcarp.api.Window;
import pcarp.api.railway.Days;
import pcarp.api.railway.Job;
import pcarp.api.railway.Orders;
import pcarp.api.railway.RequirementId;
import pcarp.io.field.DueFields;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.json.syntax.JsonRecord;
import pcarp.lib.notation.DayText;

/** The fields {@code pins}, {@code jobs} and {@code windows} of a railway. */
final class OrdersJson {
  private OrdersJson() {}

  static void write(Orders orders, JsonOutput out) throws IOException {
    writeByVehicle("pins", orders.pins(), out);
    out.rows("jobs", orders.jobs(), OrdersJson::job);
    out.rows(
        "windows",
        RequirementJson.inOrder(orders.windows()),
        (stated, row) -> {
          RequirementJson.write(stated.getKey(), row);
          row.rows("windows", stated.getValue(), DueFields::write);
        });
  }

  static Orders read(JsonRecord railway) {
    Map<RequirementId, List<Window>> windows = new HashMap<>();
    railway
        .records(
            "windows",
            row -> Map.entry(RequirementJson.read(row), row.records("windows", DueFields::window)))
        .forEach(row -> windows.put(row.getKey(), row.getValue()));
    return new Orders(
        readByVehicle("pins", railway), railway.records("jobs", OrdersJson::job), windows);
  }

  /** A field with some days for each vehicle. */
  static void writeByVehicle(String field, Map<String, Days> days, JsonOutput out)
      throws IOException {
    out.rows(
        field,
        List.copyOf(new TreeMap<>(days).entrySet()),
        (own, row) -> {
          row.text("vehicle", own.getKey());
          row.text("days", DayText.of(own.getValue()));
        });
  }

  static Map<String, Days> readByVehicle(String field, JsonRecord railway) {
    Map<String, Days> days = new HashMap<>();
    railway
        .records(field, row -> Map.entry(row.text("vehicle"), row.days("days")))
        .forEach(row -> days.put(row.getKey(), row.getValue()));
    return days;
  }

  private static void job(Job job, JsonOutput out) throws IOException {
    RequirementJson.write(job.programme(), job.name(), out);
    out.text("section", job.section());
    out.list("edges", job.edges());
    out.text("first", job.first().toString());
    out.text("last", job.last().toString());
  }

  private static Job job(JsonRecord row) {
    Due due = RequirementJson.due(row);
    if (row.date("last").isBefore(row.date("first"))) {
      throw row.wrong("last", "no earlier than \"first\"");
    }
    return new Job(
        due.name(),
        due.programme(),
        row.texts("edges"),
        row.text("section"),
        row.date("first"),
        row.date("last"));
  }
}

package pcarp.io.json.railway;

import java.io.IOException;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import pcarp.api.railway.Reading;
import pcarp.api.railway.RuleBook;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.json.syntax.JsonRecord;

/** The field {@code reading} of a railway. */
final class ReadingJson {
  private ReadingJson() {}

  static void write(Reading reading, JsonOutput out) throws IOException {
    out.number("speed", reading.speed());
    out.number("transitSpeed", reading.transitSpeed());
    out.whole("period", reading.period().orElse(0));
    out.text("minGap", reading.minGap());
    out.truth("inMinutes", reading.inMinutes());
    out.truth("numbered", reading.numbered());
    out.truth("defaultPenalty", reading.defaultPenalty());
    Reading.Selection selection = reading.selection();
    conditions("where", selection.where(), out);
    conditions("inspectWhere", selection.inspectWhere(), out);
    if (selection.snap().isPresent()) {
      out.number("snap", selection.snap());
    }
    out.text("part", selection.part());
    Reading.Rules rules = reading.rules();
    out.text("margin", rules.margin());
    out.text("weekStarts", rules.weekStart().map(day -> day.name().toLowerCase(Locale.ROOT)));
    if (!rules.book().isEmpty()) {
      out.rows("rules", rules.book().rows(), ReadingJson::rule);
    }
  }

  static Reading read(JsonRecord fields) {
    return new Reading(
        fields.optionalNumber("speed"),
        fields.optionalNumber("transitSpeed"),
        fields.count("period") == 0 ? OptionalInt.empty() : OptionalInt.of(fields.count("period")),
        fields.optionalText("minGap"),
        fields.truth("inMinutes"),
        fields.truth("numbered"),
        fields.truth("defaultPenalty"),
        new Reading.Rules(
            new RuleBook(fields.records("rules", ReadingJson::rule)),
            fields.optionalText("margin"),
            Optional.of("weekStarts")
                .filter(fields::has)
                .map(key -> fields.choice(key, DayOfWeek.class))),
        new Reading.Selection(
            conditions(fields, "where"),
            conditions(fields, "inspectWhere"),
            fields.optionalNumber("snap"),
            fields.optionalText("part")));
  }

  private static void conditions(String field, Map<String, String> conditions, JsonOutput out)
      throws IOException {
    if (!conditions.isEmpty()) {
      out.rows(
          field,
          List.copyOf(conditions.entrySet()),
          (condition, row) -> {
            row.text("column", condition.getKey());
            row.text("values", condition.getValue());
          });
    }
  }

  private static Map<String, String> conditions(JsonRecord fields, String field) {
    Map<String, String> conditions = new TreeMap<>();
    fields
        .records(field, row -> Map.entry(row.text("column"), row.text("values")))
        .forEach(condition -> conditions.put(condition.getKey(), condition.getValue()));
    return conditions;
  }

  private static void rule(RuleBook.Row rule, JsonOutput out) throws IOException {
    out.text("programme", rule.programme());
    out.list("tags", rule.tags());
    if (!rule.section().isEmpty()) {
      out.list("section", rule.section());
    }
    out.text("interval", rule.interval());
    out.text("target", Optional.of(rule.target()).filter(text -> !text.isEmpty()));
    out.text("minGap", Optional.of(rule.minGap()).filter(text -> !text.isEmpty()));
    if (rule.penalty().isPresent()) {
      out.number("penalty", rule.penalty());
    }
    out.text("place", rule.place());
  }

  private static RuleBook.Row rule(JsonRecord row) {
    return new RuleBook.Row(
        row.optionalText("place").orElse("the saved rules"),
        row.text("programme"),
        row.texts("tags"),
        row.texts("section"),
        row.text("interval"),
        row.optionalText("target").orElse(""),
        row.optionalText("minGap").orElse(""),
        row.optionalNumber("penalty"));
  }
}

package pcarp.io.json.railway;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import pcarp.api.Due;
import pcarp.api.Requirement;
import pcarp.api.railway.RequirementId;
import pcarp.io.json.syntax.JsonOutput;
import pcarp.io.json.syntax.JsonRecord;

/** The fields that name a requirement in a railway, with the defaults that they have in an edge. */
final class RequirementJson {
  private static final Comparator<RequirementId> BY_EDGE =
      Comparator.comparing(RequirementId::edge).thenComparing(RequirementId::name);

  private RequirementJson() {}

  static void write(String programme, String name, JsonOutput out) throws IOException {
    if (!programme.equals(Requirement.INSPECTION)) {
      out.text("programme", programme);
    }
    if (!name.equals(programme)) {
      out.text("name", name);
    }
  }

  static void write(RequirementId id, JsonOutput out) throws IOException {
    out.text("edge", id.edge());
    write(id.programme(), id.name(), out);
  }

  /** Just its programme and its name. */
  static Due due(JsonRecord row) {
    String programme = row.optionalText("programme").orElse(Requirement.INSPECTION);
    return Due.of(programme).withName(row.optionalText("name").orElse(programme));
  }

  static RequirementId read(JsonRecord row) {
    Due due = due(row);
    return new RequirementId(row.text("edge"), due.programme(), due.name());
  }

  /** So that the same railway gives the same file. */
  static <T> List<Map.Entry<RequirementId, T>> inOrder(Map<RequirementId, T> values) {
    return values.entrySet().stream().sorted(Map.Entry.comparingByKey(BY_EDGE)).toList();
  }
}

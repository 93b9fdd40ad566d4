package pcarp.io.json.instance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pcarp.api.Due;
import pcarp.api.Requirement;
import pcarp.io.field.DayFields;
import pcarp.io.field.DueFields;
import pcarp.io.field.FieldContext;
import pcarp.io.field.FileField;
import pcarp.io.json.syntax.JsonInput;

/** A requirement in JSON, as its fields come in. */
final class DueObject {
  /** How each key of a requirement is read into the one that is under the cursor. */
  static Map<String, JsonInput.Field> fields(
      List<FileField<Due, ?>> described,
      Supplier<DueObject> current,
      JsonInput in,
      DayFields days) {
    Map<String, JsonInput.Field> fields = new LinkedHashMap<>();
    for (FileField<Due, ?> field : described) {
      fields.put(
          field.key(),
          key -> {
            DueObject due = current.get();
            if (field.equals(DueFields.NEXT)) {
              due.next = field.read(in, days);
            } else {
              due.changes.add(field.read(in, days));
            }
          });
    }
    return fields;
  }

  final long line;
  String programme = Requirement.INSPECTION;

  /** A date in it is counted from the horizon's end, which depends on all the other fields. */
  FileField.Change<Due> next = (due, context) -> due;

  private final List<FileField.Change<Due>> changes = new ArrayList<>(0);

  DueObject(long line) {
    this.line = line;
  }

  boolean isEmpty() {
    return changes.isEmpty();
  }

  /** All but its {@link #next}. */
  Due due(FieldContext context) {
    Due due = Due.of(programme);
    for (FileField.Change<Due> change : changes) {
      due = change.apply(due, context);
    }
    return due.withName(due.name());
  }
}

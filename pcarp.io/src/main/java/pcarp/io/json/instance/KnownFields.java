package pcarp.io.json.instance;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import pcarp.io.json.syntax.JsonInput;

/** Skips the fields that a version lacks. A misspelling is refused; any other gets one notice. */
final class KnownFields {
  private static final int NOTICES = 20;

  private final Set<String> noted = new HashSet<>();
  private final Consumer<String> notices;

  KnownFields(Consumer<String> notices) {
    this.notices = notices;
  }

  /** Visits the known fields of the object under the cursor. */
  void visit(JsonInput in, String what, Map<String, JsonInput.Field> known) throws IOException {
    JsonInput.Field unknown = name -> skip(name, known.keySet(), in);
    in.object(what, name -> known.getOrDefault(name, unknown).read(name));
  }

  /** Passes over the value of a field that is none of the known ones. */
  private void skip(String name, Set<String> known, JsonInput in) throws IOException {
    for (String field : known) {
      if (isMisspelling(letters(name), letters(field))) {
        throw in.error("unknown field " + quote(name) + ". Did you mean " + quote(field) + "?");
      }
    }
    if (noted.size() < NOTICES && noted.add(name)) {
      notices.accept(
          "%s: the field %s is ignored. The known ones are %s."
              .formatted(in.source.place(in.line()), quote(name), String.join(", ", known)));
    }
    in.skip();
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
  }

  /** Whether a letter at most was added, dropped, changed, or swapped with its neighbour. */
  private static boolean isMisspelling(String typed, String field) {
    int same = Arrays.mismatch(typed.toCharArray(), field.toCharArray());
    if (same < 0 || field.length() < 4) {
      return same < 0;
    }
    String a = typed.substring(same);
    String b = field.substring(same);
    return after(a, 1).equals(b)
        || a.equals(after(b, 1))
        || after(a, 1).equals(after(b, 1))
        || (b.length() > 1 && a.equals("" + b.charAt(1) + b.charAt(0) + after(b, 2)));
  }

  private static String after(String text, int letters) {
    return text.substring(Math.min(letters, text.length()));
  }
}

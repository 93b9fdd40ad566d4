package pcarp.io.json;

import static pcarp.io.Source.quote;

import java.io.IOException;
import pcarp.io.TextFile;

/** The kinds of JSON file, each with the version that this release reads and writes. */
enum Format {
  INSTANCE(
      "pcarp-instance/1", "an instance", "Make a plan from it with solve, and --out plan.json."),
  PLAN(
      "pcarp-plan/1",
      "a plan",
      "Use it with check or report, or give solve its instance and this file as --from.");

  final String tag;
  private final String noun;
  private final String use;

  Format(String tag, String noun, String use) {
    this.tag = tag;
    this.noun = noun;
    this.use = use;
  }

  /** Reads a file of this kind. The kind is settled first, as it explains any other trouble. */
  <T> T read(TextFile file, JsonInput.Reading<T> reading) throws IOException {
    if (!JsonInput.read(file, in -> in.find("format").map(found -> check(found, in)).isPresent())) {
      throw file.source()
          .error(1, "there is no \"format\". If this is " + noun + ", add " + field() + ".");
    }
    return JsonInput.read(
        file,
        in -> {
          T value = reading.from(in);
          in.end();
          return value;
        });
  }

  /** Returns this format, if the file's word for it is right. */
  Format check(String found, JsonInput in) {
    if (found.equals(tag)) {
      return this;
    }
    for (Format other : values()) {
      if (other != this && other.isVersion(found)) {
        throw in.error("this is " + other.noun + ", not " + noun + ". " + other.use);
      }
    }
    throw in.error(
        "the format is "
            + quote(found)
            + (isVersion(found)
                ? ", but this release reads " + quote(tag) + ". Try a newer release of pcarp."
                : ". For " + noun + ", write " + field() + "."));
  }

  private boolean isVersion(String found) {
    return found.startsWith(tag.substring(0, tag.indexOf('/') + 1));
  }

  private String field() {
    return "\"format\": " + quote(tag);
  }
}

package pcarp.io.json.syntax;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.Optional;
import pcarp.io.TextFile;

/**
 * The kinds of JSON file. Every version of each is read, and the oldest that will do is written.
 */
public enum JsonFormat {
  INSTANCE(
      "pcarp-instance/", "an instance", "Make a plan from it with solve, and --out plan.json."),
  PLAN(
      "pcarp-plan/",
      "a plan",
      "Use it with check or report, or give solve its instance and this file as --from.");

  /** The newest version of both kinds. */
  public static final int NEWEST = 3;

  private final String prefix;
  private final String noun;
  private final String use;

  JsonFormat(String prefix, String noun, String use) {
    this.prefix = prefix;
    this.noun = noun;
    this.use = use;
  }

  /** What a file of this version has as its {@code format}. */
  public String tag(int version) {
    return prefix + version;
  }

  /** The version of a file of this kind. It is settled first, as it explains any other trouble. */
  public int version(TextFile file) throws IOException {
    return versionAt(file, "format")
        .orElseThrow(
            () ->
                file.source()
                    .error(
                        1,
                        "there is no \"format\". If this is "
                            + noun
                            + ", add "
                            + field()
                            + "."
                            + (this == INSTANCE
                                ? " If it is a map layer, rename it to .geojson."
                                : "")));
  }

  /** The version that the field at the end of a path of fields names, if it is there. */
  public Optional<Integer> versionAt(TextFile file, String... path) throws IOException {
    return JsonInput.peek(file, in -> in.find(path).map(found -> parse(found, in)));
  }

  /** The version in a file's word for this format, which is refused if it is wrong. */
  public int parse(String found, JsonInput in) {
    for (int version = 1; version <= NEWEST; version++) {
      if (found.equals(tag(version))) {
        return version;
      }
    }
    for (JsonFormat other : values()) {
      if (other != this && found.startsWith(other.prefix)) {
        throw in.error("this is " + other.noun + ", not " + noun + ". " + other.use);
      }
    }
    throw in.error(
        "the format is "
            + quote(found)
            + (found.startsWith(prefix)
                ? ", but this release reads up to "
                    + quote(tag(NEWEST))
                    + ". Try a newer release of pcarp."
                : ". For " + noun + ", write " + field() + "."));
  }

  private String field() {
    return "\"format\": "
        + quote(tag(1))
        + ", or "
        + quote(tag(2))
        + " if it has a range or stations";
  }
}

package pcarp.io.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.io.Folding;

/** Reads a text that lists some of the known names, such as kinds of vehicle or programmes. */
final class NameList {
  private static final Pattern SEPARATOR = Pattern.compile("(?i)[,;|/+]| or | and | & ");
  private static final Pattern PLAIN_SEPARATOR = Pattern.compile("[,;|]");
  private static final Set<String> ANY = Set.of("", "-", "any", "all", "*", "todos");

  private final List<String> names;
  private final Map<String, List<String>> read = new HashMap<>();

  NameList(Stream<String> known) {
    names = known.distinct().toList();
  }

  /** The names as they are known, in order; none for any. A name may hold a separator. */
  List<String> in(String text) {
    return read.computeIfAbsent(text, this::split);
  }

  private List<String> split(String text) {
    Optional<String> whole = known(text);
    if (whole.isPresent() || ANY.contains(Folding.of(text.strip()))) {
      return whole.stream().toList();
    }
    return PLAIN_SEPARATOR
        .splitAsStream(text)
        .flatMap(part -> known(part).isPresent() ? Stream.of(part) : SEPARATOR.splitAsStream(part))
        .flatMap(this::words)
        .filter(part -> !part.isBlank())
        .map(part -> known(part).orElse(part.strip()))
        .distinct()
        .toList();
  }

  /** Spaces part names only where each word is one. */
  private Stream<String> words(String part) {
    List<String> words = List.of(part.strip().split(" ", -1));
    return known(part).isEmpty() && words.stream().allMatch(word -> known(word).isPresent())
        ? words.stream()
        : Stream.of(part);
  }

  private Optional<String> known(String typed) {
    String folded = Folding.of(typed.strip());
    return names.contains(typed.strip())
        ? Optional.of(typed.strip())
        : names.stream().filter(name -> Folding.of(name.strip()).equals(folded)).findFirst();
  }
}

package pcarp.io.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.Vehicle;
import pcarp.io.Folding;

/** Reads a text that lists the kinds of vehicle that an edge admits. */
public final class VehicleKinds {
  private static final Pattern SEPARATOR = Pattern.compile("(?i)[,;|/+]| or | and | & ");
  private static final Pattern PLAIN_SEPARATOR = Pattern.compile("[,;|]");
  private static final Set<String> ANY = Set.of("", "-", "any", "all", "*", "todos");

  private final List<String> kinds;
  private final Map<String, List<String>> read = new HashMap<>();

  public VehicleKinds(List<Vehicle> fleet) {
    kinds = fleet.stream().flatMap(vehicle -> vehicle.kind().stream()).distinct().toList();
  }

  /** The kinds as the fleet spells them, in order; none for any. A kind may hold a separator. */
  public List<String> in(String text) {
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

  /** Spaces part kinds only where each word is one. */
  private Stream<String> words(String part) {
    List<String> words = List.of(part.strip().split(" ", -1));
    return known(part).isEmpty() && words.stream().allMatch(word -> known(word).isPresent())
        ? words.stream()
        : Stream.of(part);
  }

  private Optional<String> known(String typed) {
    String folded = Folding.of(typed.strip());
    return kinds.contains(typed.strip())
        ? Optional.of(typed.strip())
        : kinds.stream().filter(kind -> Folding.of(kind.strip()).equals(folded)).findFirst();
  }
}

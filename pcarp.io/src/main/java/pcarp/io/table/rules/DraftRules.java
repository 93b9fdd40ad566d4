package pcarp.io.table.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Field;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.RuleBook;
import pcarp.io.field.DueFields;
import pcarp.io.field.FileField;
import pcarp.lib.notation.EdgeLookup;
import pcarp.lib.notation.Horizon;

/** Applies rules to track that is no table: a JSON instance, or the track of a saved plan. */
public final class DraftRules {
  private static final String ID = "id";

  /** What a rule may state, and a requirement may also have from elsewhere. */
  private static final List<Field<Due, ?>> OPTIONAL = List.of(Due.MIN_GAP, Due.PENALTY);

  private DraftRules() {}

  /**
   * A table's rules take the place of those that the draft has, which are otherwise applied again.
   */
  public static void apply(
      Optional<RuleTable> table,
      InstanceBuilder draft,
      InstanceOptions options,
      Consumer<String> notices)
      throws IOException {
    if (table.isEmpty() && draft.ruleBook().isEmpty()) {
      return;
    }
    List<Edge> edges = draft.edges();
    Dates calendar = Horizon.calendar(draft.dates(), options);
    RuleBook book =
        table.isEmpty()
            ? draft.ruleBook()
            : table
                .get()
                .read(
                    Tags.keys(edges.stream().flatMap(edge -> tags(edge).stream())),
                    options.isUpdate()
                        ? "The saved plan does not know that of its track. Give the track's table too, with --track FILE."
                        : "Give each edge \"tags\" such as [\"class=A\"], or give the rules from and to.",
                    edges.stream()
                        .flatMap(edge -> edge.dues().stream())
                        .map(Due::programme)
                        .distinct()
                        .toList(),
                    calendar);
    Function<Consumer<String>, Supplier<EdgeLookup>> track =
        told -> () -> new EdgeLookup(draft.trackAlone(), EdgeLookup.Use.CLOSURE, told);
    RuleMatching before =
        new RuleMatching(draft.ruleBook(), calendar, track.apply(notice -> {}), true);
    RuleMatching now = new RuleMatching(book, calendar, track.apply(notices), table.isEmpty());
    List<Edge> ruled = new ArrayList<>();
    for (Edge edge : edges) {
      int index = ruled.size();
      ruled.add(
          edge.withDues(
              replaced(
                  edge.dues(),
                  before.dues(index, tags(edge)).orElse(List.of()),
                  now.required(index, tags(edge), edge.label()).orElse(List.of()))));
    }
    if (table.isPresent()) {
      now.note(notices);
    }
    draft.edges(ruled).ruleBook(book);
  }

  private static List<String> tags(Edge edge) {
    List<String> own = edge.get(Edge.TAGS).orElse(List.of());
    return own.equals(Tags.TRAVEL_ONLY) || Tags.keys(own.stream()).contains(ID)
        ? own
        : FileField.union(own, List.of(ID + "=" + edge.id()));
  }

  /** A requirement keeps its inspections, and what neither its old rule nor its new one states. */
  private static List<Due> replaced(List<Due> dues, List<Due> before, List<Due> now) {
    Map<String, Due> byName = new LinkedHashMap<>();
    dues.forEach(due -> byName.put(due.name(), due));
    for (Due rule : now) {
      byName.merge(rule.name(), rule, (own, same) -> under(rule, own, before));
    }
    before.stream()
        .map(Due::name)
        .filter(name -> now.stream().noneMatch(rule -> rule.name().equals(name)))
        .forEach(byName::remove);
    return List.copyOf(byName.values());
  }

  private static Due under(Due rule, Due own, List<Due> before) {
    Due kept = own.without(Due.PERIOD).without(Due.TARGET).without(Due.QUOTAS);
    kept = own.quotas().isEmpty() && rule.quotas().isEmpty() ? kept : kept.without(Due.WINDOWS);
    for (Field<Due, ?> field : OPTIONAL) {
      if (Stream.concat(Stream.of(rule), before.stream())
          .anyMatch(any -> any.name().equals(own.name()) && any.get(field).isPresent())) {
        kept = kept.without(field);
      }
    }
    return DueFields.merged(List.of(rule, kept)).get(0);
  }
}

package pcarp.io.json.instance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.Turn;
import pcarp.api.Turns;
import pcarp.io.json.syntax.JsonInput;
import pcarp.io.json.syntax.JsonOutput;

/** The fields of a JSON instance that speak of turns. */
public final class TurnFields {

  private record Listed(Turn turn, long line) {}

  private final JsonInput in;
  private final InstanceBuilder draft;
  private final KnownFields known;
  private final List<Listed> turns = new ArrayList<>();
  private final Map<String, JsonInput.Field> ofTurn = new LinkedHashMap<>();
  private final Map<String, String> ids = new HashMap<>();
  private final Map<String, Boolean> truths = new HashMap<>();
  private final Map<String, Double> amounts = new HashMap<>();

  TurnFields(JsonInput in, InstanceBuilder draft, KnownFields known) {
    this.in = in;
    this.draft = draft;
    this.known = known;
    Stream.of("at", "from", "to")
        .forEach(name -> ofTurn.put(name, key -> ids.put(key, in.name(key))));
    Stream.of("reversal", "forbidden")
        .forEach(name -> ofTurn.put(name, key -> truths.put(key, in.truth(key))));
    Stream.of("cost", "time")
        .forEach(name -> ofTurn.put(name, key -> amounts.put(key, in.number(key))));
  }

  void addTo(Map<String, JsonInput.Field> fields) {
    fields.put("reverseTime", key -> in.number(key, draft::reverseTime));
    fields.put("reverseCost", key -> in.number(key, draft::reverseCost));
    fields.put("turns", key -> in.list(key, Limits.maxTurns(), this::turn));
  }

  private void turn() throws IOException {
    long line = in.line();
    ids.clear();
    truths.clear();
    amounts.clear();
    known.visit(in, "a turn", ofTurn);
    if (ids.size() < 3) {
      throw in.source.error(
          line,
          "a turn needs its station as \"at\", and the ids of two edges as \"from\" and \"to\".");
    }
    Turn turn =
        in.source.at(
            line,
            () ->
                new Turn(
                    ids.getOrDefault("at", ""),
                    ids.getOrDefault("from", ""),
                    ids.getOrDefault("to", ""),
                    Optional.ofNullable(truths.get("reversal")),
                    truths.getOrDefault("forbidden", false),
                    amounts.getOrDefault("cost", 0.0),
                    amounts.getOrDefault("time", 0.0)));
    turns.add(new Listed(turn, line));
  }

  /** Gives the turns to the draft, which must have its edges by now. */
  void finish() {
    Predicate<Turn> exists = turns.isEmpty() ? any -> true : draft.hasEdgesOf();
    for (Listed listed : turns) {
      if (!exists.test(listed.turn)) {
        throw in.source.error(
            listed.line,
            listed.turn.label() + " needs two edges with those ids that both end at that station.");
      }
    }
    draft.turns(turns.stream().map(Listed::turn).toList());
  }

  /** Writes those that differ from their defaults. */
  public static void write(Turns turns, JsonOutput out) throws IOException {
    unlessZero("reverseTime", turns.reverseTime(), out);
    unlessZero("reverseCost", turns.reverseCost(), out);
    if (!turns.entries().isEmpty()) {
      out.rows("turns", turns.entries(), TurnFields::write);
    }
  }

  private static void write(Turn turn, JsonOutput out) throws IOException {
    out.text("at", turn.at());
    out.text("from", turn.from());
    out.text("to", turn.to());
    if (turn.reversal().isPresent()) {
      out.truth("reversal", turn.reversal().get());
    }
    if (turn.forbidden()) {
      out.truth("forbidden", true);
    }
    unlessZero("cost", turn.cost(), out);
    unlessZero("time", turn.time(), out);
  }

  private static void unlessZero(String name, double amount, JsonOutput out) throws IOException {
    if (amount != 0) {
      out.number(name, amount);
    }
  }
}

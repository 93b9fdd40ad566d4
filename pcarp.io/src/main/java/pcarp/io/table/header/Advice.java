package pcarp.io.table.header;

import java.util.List;
import java.util.stream.Stream;
import pcarp.api.PcarpException.Choice;

/** How to settle a doubt about columns: in words for a message, and as choices for a form. */
public record Advice(String text, List<Choice> choices) {
  public static Advice of(String text, Choice... choices) {
    return new Advice(text, List.of(choices));
  }

  public Advice after(String words) {
    return new Advice(words + text, choices);
  }

  public Advice or(Advice other) {
    return new Advice(
        text + other.text, Stream.concat(choices.stream(), other.choices.stream()).toList());
  }
}

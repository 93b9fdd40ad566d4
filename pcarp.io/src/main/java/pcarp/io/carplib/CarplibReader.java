package pcarp.io.carplib;

import static pcarp.io.Source.quote;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException.Choice;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.plugin.Named;
import pcarp.io.EdgeList;
import pcarp.io.Source;
import pcarp.io.TextFile;
import pcarp.io.table.TableOptions;
import pcarp.lib.notation.Choices;
import pcarp.lib.text.Words;

/**
 * Reads the graph of a CARPLIB file, in the Spanish layout or the English one. An edge with a
 * demand needs inspection, and the others are for travel. Its demands, capacity and depot are used
 * only with {@code --capacitated}, and its fleet never.
 */
@Component
@Named(value = "dat", description = "a CARPLIB graph")
public final class CarplibReader implements InstanceReader {
  private static final Pattern HEADER = Pattern.compile("([A-Za-z_][A-Za-z_ -]*+)\\s*+:(.*)");
  private static final Pattern EDGE =
      Pattern.compile(
          "\\(\\s*+(\\d{1,9})\\s*+,\\s*+(\\d{1,9})\\s*+\\)\\s*+coste?\\s++(\\d++(?:\\.\\d*+)?)"
              + "(?:\\s++demanda?\\s++(\\d++(?:\\.\\d*+)?))?",
          Pattern.CASE_INSENSITIVE);

  /** An edge of the English layout: its nodes, its cost, and its demand, which is 0 for none. */
  private static final Pattern ROW =
      Pattern.compile(
          "(\\d{1,9})\\s++(\\d{1,9})\\s++(\\d++(?:\\.\\d*+)?)\\s++(?:0++(?:\\.0*+)?|(\\d++(?:\\.\\d*+)?))");

  private static final Pattern COLUMNS = Pattern.compile("(?i)nodes\\s++costs?\\s++demands?");

  private static final Pattern RULE_OR_BLANK = Pattern.compile("-*+");

  /** The headers that are used, each with its name in the English layout. */
  private static final Map<String, String> USED_HEADERS =
      Map.of(
          "ARISTAS_REQ", "REQUIRED_EDGES",
          "ARISTAS_NOREQ", "NON_REQUIRED_EDGES",
          "CAPACIDAD", "CAPACITY",
          "DEPOSITO", "DEPOT");

  /** What a header line says after its colon. */
  record HeaderLine(String value, long line) {}

  /** For the readers of other formats, which have no capacitated form. */
  public static void refuseCapacitated(Path file, InstanceOptions options) {
    if (options.capacitated()) {
      throw Source.of(file)
          .error(
              "--capacitated is only for CARPLIB files, which end in .dat. Drop it; to plan this"
                  + " file in shifts, give --range, as in --range 350.");
    }
  }

  @Override
  public InstanceBuilder read(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    return TableOptions.apply(file, graph(file, options, notices), options, notices);
  }

  private static InstanceBuilder graph(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    TextFile text = TextFile.read(file, options.hints(), notices);
    text.checkLines();
    Source source = text.source();
    OptionalInt period = options.period().isPresent() ? options.period() : options.days();
    Map<String, HeaderLine> headers = new HashMap<>();
    EdgeList edges = new EdgeList(source);
    int required = 0;
    long number = 0;
    boolean inRows = false;
    try (BufferedReader lines = text.open()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        number++;
        String content = line.replace('\u00A0', ' ').strip();
        Matcher edge = (inRows ? ROW : EDGE).matcher(content);
        if (edge.matches()) {
          Edge track = source.at(number, () -> edge(edges.nextId(), edge));
          boolean due = edge.group(4) != null;
          required += due ? 1 : 0;
          if (options.capacitated()) {
            edges.add(
                source.at(number, () -> CapacitatedProblem.edge(track, edge.group(4))), number);
          } else {
            edges.add(due ? track.withPeriod(period.orElse(1)) : track, number);
          }
        } else if (COLUMNS.matcher(content).matches() || content.equalsIgnoreCase("END")) {
          inRows = !content.equalsIgnoreCase("END");
        } else if (!RULE_OR_BLANK.matcher(content).matches()) {
          header(content, number, headers, source);
        }
      }
    }
    if (!headers.containsKey("DEPOSITO")) {
      USED_HEADERS.forEach(
          (spanish, english) ->
              Optional.ofNullable(headers.get(english))
                  .ifPresent(header -> headers.putIfAbsent(spanish, header)));
    }
    checkCount(source, headers.get("ARISTAS_REQ"), required, "required edge");
    checkCount(source, headers.get("ARISTAS_NOREQ"), edges.size() - required, "other edge");
    HeaderLine depot = headers.get("DEPOSITO");
    if (depot == null) {
      throw source.error(
          number,
          "the file ends without its DEPOSITO line, or DEPOT in English, so it may be cut off. Copy it again.");
    }
    if (inRows) {
      notices.accept(source.place(number) + ": there is no line END. Is the file cut off?");
    }
    InstanceBuilder draft = Instance.named(Source.stem(file));
    if (options.capacitated()) {
      if (options.period().isPresent()) {
        notices.accept(
            source.name() + ": --period is ignored, since --capacitated makes every period 1.");
      }
      draft.edges(edges.finish(options.days(), notices));
      return CapacitatedProblem.complete(draft, headers.get("CAPACIDAD"), depot, source);
    }
    if (period.isEmpty()) {
      throw source
          .error(
              "a CARPLIB graph has no periods or fleet. Give them, as in --period 10 --vehicles 2."
                  + " Or read it as a capacitated problem of one day, with --capacitated.")
          .withChoices(
              Choices.PERIOD,
              new Choice("Read it as a capacitated problem", "--capacitated", "true"));
    }
    return draft.edges(edges.finish(options.days(), notices));
  }

  private static Edge edge(String id, Matcher line) {
    return Edge.of(
        id,
        String.valueOf(Integer.parseInt(line.group(1))),
        String.valueOf(Integer.parseInt(line.group(2))),
        Double.parseDouble(line.group(3)));
  }

  private static void header(
      String text, long line, Map<String, HeaderLine> headers, Source source) {
    Matcher header = HEADER.matcher(text);
    if (!header.matches()) {
      throw source.error(
          line,
          quote(text)
              + " is no line of a CARPLIB file, which has edges like \"( 1, 2) coste 4 demanda 8\","
              + " or like \"1 2 4 8\" under NODES COST DEMAND, and headers like \"VERTICES : 8\". Is the file cut off, or of another kind?");
    }
    String key = header.group(1).strip().toUpperCase(Locale.ROOT).replaceAll("[ -]+", "_");
    if (USED_HEADERS.containsKey(key) || USED_HEADERS.containsValue(key)) {
      headers.put(key, new HeaderLine(header.group(2).strip(), line));
    }
  }

  private static void checkCount(
      Source source, @Nullable HeaderLine stated, int found, String what) {
    if (stated != null && !stated.value().matches("0*" + found)) {
      throw source.error(
          stated.line(),
          "the header says %s, but the file lists %s. If it is cut off, copy it again."
              .formatted(quote(stated.value()), Words.count(found, what)));
    }
  }
}

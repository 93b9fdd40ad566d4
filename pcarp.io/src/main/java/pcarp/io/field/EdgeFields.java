package pcarp.io.field;

import static pcarp.io.table.header.Column.Trait.IN_SHIFTS;
import static pcarp.io.table.header.Column.Trait.SHARED;
import static pcarp.io.table.header.Heading.beside;
import static pcarp.io.table.header.Heading.holds;
import static pcarp.io.table.header.Heading.is;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import pcarp.api.Edge;
import pcarp.api.PcarpException;
import pcarp.api.railway.Days;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.Heading;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.Horizon;

/**
 * What an edge may state besides its id, stations, cost and course. Rows that list one track merge
 * so that it is as urgent and as restricted as any of them says.
 */
public final class EdgeFields {
  /** The words that make no difference to the header of an amount. */
  public static final String FILLER =
      "in of on per the em de do da por edge track stretch segment section link trecho aresta via travel crossing inspection inspecao max maximum maximo ";

  public static final String TIME_UNITS =
      "s sec secs seconds segundos min mins minutes minutos h hr hrs hour hours horas t tonnes ";
  public static final String PRICE_UNITS = "km kms m mi miles eur euro euros usd gbp brl r reais ";

  private static final String DAY_UNITS =
      "d day days dia dias week weeks semanas months meses years anos hours ";
  private static final String OF_RULES = "is in of on at the da data date ago track " + DAY_UNITS;
  private static final String OF_TIMES = FILLER + TIME_UNITS + PRICE_UNITS + DAY_UNITS;

  public static final Predicate<Heading> PERIOD_WORD =
      holds("period periodo periodicidade interval intervall intervalo turnus");
  public static final Predicate<Heading> PENALTY_WORD = holds("penalty penalidade");
  private static final Predicate<Heading> TRANSIT_WORD = holds("transit deadhead");

  public static final FileField<Edge, Double> TIME =
      FileField.of(Edge.TIME, 2, Notation.SHARED_AMOUNT)
          .mergedBy(Math::min)
          .in(
              Column.of("time", Content.TIME, IN_SHIFTS, SHARED)
                  .headed(is("time tempo", OF_TIMES))
                  .headed(is("times minutes minutos duration duracao", FILLER + TIME_UNITS))
                  .hinted(
                      holds("time minutes duration tempo fahrzeit dauer")
                          .and(
                              TRANSIT_WORD
                                  .or(PERIOD_WORD)
                                  .or(holds("from to start end"))
                                  .negate())));

  public static final FileField<Edge, Double> TRANSIT =
      FileField.of(Edge.TRANSIT, 2, Notation.SHARED_AMOUNT)
          .mergedBy(Math::min)
          .in(
              Column.of("transit", Content.TIME, IN_SHIFTS, SHARED)
                  .headed(is("transit transito", FILLER + TIME_UNITS))
                  .headed(is("transit transito deadhead", FILLER + TIME_UNITS + "time tempo"))
                  .hinted(
                      TRANSIT_WORD.and(holds("speed kmh mph cost length distance km").negate())));

  /** Beside a voltage, as in OpenStreetMap's layers, a frequency is in hertz. */
  public static final FileField<Edge, Integer> PERIOD =
      FileField.of(Edge.PERIOD, 1, Notation.days(Notation.SPAN))
          .mergedBy(Math::min)
          .in(
              Column.of("period", Content.DAYS)
                  .headed(is("period periodo periodicidade", FILLER + DAY_UNITS))
                  .headed(
                      is(
                              "periodicity interval every dueevery intervalo prazo acada days dias",
                              FILLER + DAY_UNITS)
                          .or(
                              is("frequency frequencia", FILLER + DAY_UNITS)
                                  .and(beside(is("voltage")).negate())))
                  .hinted(PERIOD_WORD));

  public static final FileField<Edge, Double> PENALTY =
      FileField.of(Edge.PENALTY, 1, Notation.AMOUNT)
          .mergedBy(Math::max)
          .in(
              Column.of("penalty", Content.PRICE)
                  .headed(is("penalty penalidade", FILLER + PRICE_UNITS + DAY_UNITS))
                  .headed(is("fine latecost multa penalizacao", FILLER + PRICE_UNITS + DAY_UNITS))
                  .hinted(PENALTY_WORD));

  public static final FileField<Edge, Days> CLOSED =
      new FileField<Edge, Days>(
              Edge.CLOSED.name(),
              1,
              edge -> Optional.of(edge.closures()).filter(days -> !days.isEmpty()),
              Edge::closedOn,
              Notation.DAY_LIST,
              Optional.empty(),
              Days::and)
          .in(
              Column.of("closed", Content.DATES)
                  .called("closed days")
                  .headed(is("closed fechado", FILLER + DAY_UNITS))
                  .headed(
                      is(
                          "closed closure closures blocked fechada fechados fechamento bloqueado bloqueados bloqueio interditado interditados interdicao gesperrt sperrung",
                          FILLER + DAY_UNITS + "date dates")));

  static final FileField<Edge, List<String>> ONLY =
      FileField.of(Edge.ONLY, 2, Notation.KINDS)
          .mergedBy(EdgeFields::admittedByBoth)
          .in(
              Column.of("only", Content.TEXT, IN_SHIFTS)
                  .called("\"only\" cell")
                  .headed(is("only"))
                  .headed(
                      is(
                          "only allowedkinds kindsallowed allowedvehicles vehiclesallowed vehiclekinds restrictedto somente apenas",
                          "for kind kinds vehicle vehicles track")));

  public static final FileField<Edge, Boolean> ONE_WAY =
      FileField.of(Edge.ONE_WAY, 2, Notation.YES_OR_NO)
          .in(
              Column.of("one-way", Content.YES_OR_NO, IN_SHIFTS)
                  .called("\"one way\" cell")
                  .headed(is("oneway", OF_RULES))
                  .headed(
                      is(
                          "onewayonly onedirection unidirectional sentidounico maounica",
                          OF_RULES)));

  /** No two passes fall on one day, so a gap of 0 is no other rule than one of 1. */
  static final FileField<Edge, Integer> MIN_GAP =
      FileField.of(Edge.MIN_GAP, 2, Notation.days(Notation.SPAN, OptionalInt.of(1)))
          .mergedBy(Math::max)
          .in(
              Column.of("min-gap", Content.DAYS, IN_SHIFTS)
                  .headed(is("mingap", OF_RULES))
                  .headed(is("minimumgap leastgap gapmin folgaminima", OF_RULES)));

  public static final FileField<Edge, Integer> LAST =
      FileField.of(
              Edge.LAST,
              2,
              Notation.days((text, says, context) -> DayNumbers.last(text, says, context.calendar)))
          .mergedBy(Math::min)
          .in(
              Column.of("last", Content.DATES, IN_SHIFTS)
                  .called("last inspection")
                  .headed(is("last lastinspected lastinspection", OF_RULES))
                  .headed(
                      is(
                          "lastpass lastchecked lastvisit lastvisited inspectedlast sinceinspection sincelastinspection ultimainspecao letzteinspektion",
                          OF_RULES)));

  public static final FileField<Edge, Integer> NEXT =
      FileField.of(Edge.NEXT, 2, Notation.days(EdgeFields::next))
          .mergedBy(Math::max)
          .in(
              Column.of("next", Content.DATES, IN_SHIFTS)
                  .called("next inspection")
                  .headed(is("next", OF_RULES))
                  .headed(is("nextinspection nextinspected nextpass proximainspecao", OF_RULES)));

  /** The cells by which rules find the edge. They come from whichever columns the rules name. */
  static final FileField<Edge, List<String>> TAGS =
      FileField.of(Edge.TAGS, 3, Notation.NAMES).mergedBy(FileField::union);

  /** In the order in which they are written. Its other requirements have {@link DueFields}. */
  public static final List<FileField<Edge, ?>> ALL =
      List.of(TIME, TRANSIT, PERIOD, PENALTY, CLOSED, ONLY, ONE_WAY, MIN_GAP, LAST, NEXT, TAGS);

  private EdgeFields() {}

  private static List<String> admittedByBoth(List<String> earlier, List<String> later) {
    List<String> both = earlier.stream().filter(later::contains).toList();
    if (both.isEmpty()) {
      throw PcarpException.badInput(
          "the track is only for %s, but an earlier row has it only for %s. Make the two agree, or leave --merge-repeats out."
              .formatted(String.join(", ", later), String.join(", ", earlier)));
    }
    return both;
  }

  /** Today's track has no horizon of its own from which to count. */
  private static int next(String text, String says, FieldContext context) {
    Horizon horizon = context.horizon();
    return horizon.update() ? 1 : DayNumbers.next(text, says, horizon.calendar(), horizon.days());
  }
}

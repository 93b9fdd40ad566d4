package pcarp.io.table;

import static pcarp.io.field.EdgeFields.FILLER;
import static pcarp.io.field.EdgeFields.PRICE_UNITS;
import static pcarp.io.field.EdgeFields.TIME_UNITS;
import static pcarp.io.table.header.Column.Trait.IN_SHIFTS;
import static pcarp.io.table.header.Column.Trait.KEY;
import static pcarp.io.table.header.Column.Trait.SHARED;
import static pcarp.io.table.header.Heading.beside;
import static pcarp.io.table.header.Heading.has;
import static pcarp.io.table.header.Heading.holds;
import static pcarp.io.table.header.Heading.is;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcarp.api.Limits;
import pcarp.api.io.InstanceOptions;
import pcarp.io.field.EdgeFields;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.Heading;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.station.StationColumns;
import pcarp.io.table.value.Table;

/** The columns of a table of track: those that make an edge, and those of {@link EdgeFields}. */
public final class TrackColumns {
  private static final String STATION =
      "station stop node vertex city point estacao no vertice cidade ponto patio de da do name nome id code codigo cod uic";
  private static final Predicate<Heading> CODE =
      has("id code codigo cod uic").and(has("name nome").negate());
  private static final Predicate<Heading> START =
      end(
              "from origem source src origin start begin departure first inicio inicial partida u",
              "1 a")
          .or(is("de"));
  private static final Predicate<Heading> FINISH =
      end(
          "to destino para target dst dest destination end arrival second fim final chegada ate v",
          "2 b");
  private static final Predicate<Heading> START_WORD =
      holds("from source origin start von van fran origem depuis desde anfang");
  private static final Predicate<Heading> FINISH_WORD =
      holds("to target destination dest end nach bis naar till destino vers hasta ziel ende");
  private static final Predicate<Heading> SPEED_WORD =
      holds("speed vmax kmh mph velocidade velocidad geschwindigkeit vitesse hastighet snelheid");

  public static final Column FROM =
      station("from", "from origem de", START, START_WORD.and(FINISH_WORD.negate()));
  public static final Column TO =
      station("to", "to destino para", FINISH, FINISH_WORD.and(START_WORD.negate()));

  /** The ids that stand beside the stations' names. */
  static final Column FROM_ID = Column.of("from-id", Content.TEXT).headed(START.and(CODE));

  static final Column TO_ID = Column.of("to-id", Content.TEXT).headed(FINISH.and(CODE));

  /** A header with one end, such as "km from", is a kilometre post and no length. */
  public static final Column COST =
      Column.of("cost", Content.PRICE, SHARED)
          .headed(is("cost costs custo custos", FILLER + PRICE_UNITS + TIME_UNITS))
          .headed(
              is(
                  "distance dist length len km kms kilometres kilometers miles mileage weight distancia comprimento extensao quilometragem peso",
                  FILLER + PRICE_UNITS))
          .hinted(
              holds(
                      "cost costs custo kosten length len distance dist km kms kilometres kilometers miles mileage lange laenge lengte langd lengde longueur lunghezza comprimento extensao distancia distanz entfernung afstand avstand")
                  .and(heading -> START_WORD.test(heading) == FINISH_WORD.test(heading))
                  .and(SPEED_WORD.or(EdgeFields.PERIOD_WORD).or(EdgeFields.PENALTY_WORD).negate()));

  /** The cost against the row's direction, as pgRouting has it. Below 0, that way is barred. */
  static final Column REVERSE_COST =
      Column.of("reverse_cost", Content.PRICE, IN_SHIFTS)
          .called("reverse cost")
          .headed(is("reversecost", PRICE_UNITS));

  public static final Column ID =
      Column.of("id", Content.TEXT, KEY)
          .headed(is("id", FILLER))
          .headed(is("code identifier codigo identificador", FILLER));

  static final Column REQUIRED =
      Column.of("required", Content.YES_OR_NO)
          .called("\"required\" cell")
          .headed(is("required", "is inspection"));

  public static final Column SPEED =
      Column.of("speed", Content.SPEED, IN_SHIFTS)
          .headed(is("speed velocidade", FILLER + "kmh kph kmph mph"))
          .headed(is("speedlimit linespeed vmax limitevelocidade", FILLER + "kmh kph kmph mph"))
          .hinted(SPEED_WORD);

  /** What a row may say of track besides its stations, id and cost. */
  static final List<Column> VALUES =
      Stream.concat(
              EdgeFields.ALL.stream().flatMap(field -> field.column().stream()),
              Stream.of(REQUIRED, SPEED))
          .toList();

  public static final List<Column> ALL = with(FROM, TO, COST, ID, FROM_ID, TO_ID, REVERSE_COST);

  private TrackColumns() {}

  /** These columns, and then the {@link #VALUES}. */
  static List<Column> with(Column... first) {
    return Stream.concat(Stream.of(first), VALUES.stream()).toList();
  }

  /** A lone letter or digit names an end only beside a word such as "station". */
  private static Predicate<Heading> end(String words, String marks) {
    return is(words, STATION).or(is(marks, STATION).and(is(marks).negate()));
  }

  /** A station's name outranks the column's own word, that a synonym, and a synonym an id. */
  private static Column station(
      String word, String own, Predicate<Heading> any, Predicate<Heading> hint) {
    return Column.of(word, Content.TEXT, KEY)
        .called("\"" + word + "\" station")
        .headed(any.and(has("name nome")))
        .headed(any.and(is(own, STATION)).and(CODE.negate()))
        .headed(any.and(CODE.negate()))
        .headed(any.and(beside(any.and(CODE.negate())).negate()))
        .hinted(hint.and(has("km pk mileage time zeit").negate()));
  }

  public static ColumnChoices choices(InstanceOptions options) {
    return ColumnChoices.of(
        options,
        Stream.of(with(FROM, TO, COST, ID, REVERSE_COST), StationColumns.OF_POSTS)
            .flatMap(List::stream)
            .toList());
  }

  /** An empty table under a settled header. Each edge may be listed once in each direction. */
  public static Table table(
      TableHeader header, List<Column> labels, InstanceOptions options, Consumer<String> notices) {
    int period = header.of(EdgeFields.PERIOD.column().orElseThrow());
    if (period >= 0 && is("frequency frequencia days dias").test(header.row.heading(period))) {
      header
          .row
          .placed(notices)
          .accept(
              header.row.name(period) + " is read as the days from one inspection to the next.");
    }
    if (header.has(COST) && has("m metres meters").test(header.row.heading(header.of(COST)))) {
      header
          .row
          .placed(notices)
          .accept(
              header.name(COST)
                  + " is read as the cost, and stays in metres. So a speed counts metres an hour, as in --speed 60000.");
    }
    return new Table(header, labels, 2 * Limits.maxEdges(), options, notices);
  }
}

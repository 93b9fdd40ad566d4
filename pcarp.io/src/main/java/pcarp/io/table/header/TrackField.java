package pcarp.io.table.header;

import java.util.List;
import java.util.Locale;

/** What a column can hold, and the English and Portuguese words that head it. */
public enum TrackField {
  FROM(
      "from origem de",
      "source src origin start begin departure first inicio inicial partida 1 a u"),
  TO(
      "to destino para",
      "target dst dest destination end arrival second fim final chegada ate 2 b v"),
  COST(
      "cost costs custo custos",
      "distance dist length len km kms kilometres kilometers miles mileage weight distancia"
          + " comprimento extensao quilometragem peso"),
  PERIOD(
      "period periodo periodicidade",
      "periodicity interval every dueevery intervalo prazo acada frequency frequencia days dias"),
  ID("id", "code identifier codigo identificador"),
  PENALTY("penalty penalidade", "fine latecost multa penalizacao"),
  CLOSED(
      "closed fechado",
      "closure closures blocked fechada fechados fechamento bloqueado bloqueados bloqueio"
          + " interditado interditados interdicao"),
  TIME("time tempo", "times minutes minutos duration duracao"),
  TRANSIT("transit transito", "transittime timetransit tempotransito deadhead deadheadtime"),
  SPEED("speed velocidade", "speedlimit linespeed vmax limitevelocidade"),
  ONLY(
      "only",
      "onlyfor onlykind onlykinds onlyvehicles onlyvehiclekinds allowedkinds kindsallowed"
          + " allowedvehicles vehiclesallowed vehiclekinds restrictedto somente apenas"),
  ONE_WAY("oneway", "onewayonly onedirection unidirectional sentidounico maounica"),
  MIN_GAP("mingap", "minimumgap leastgap gapmin folgaminima"),
  LAST(
      "last lastinspected lastinspection",
      "lastpass lastchecked lastvisit lastvisited inspectedlast sinceinspection"
          + " sincelastinspection ultimainspecao letzteinspektion"),
  NEXT("next", "nextinspection nextinspected nextpass proximainspecao"),
  /** Read only where the user names its column, since release 1 ignored one that is headed so. */
  REQUIRED("", ""),
  /** A station's place on its line. {@link StationHeading} knows its headers. */
  KM("", "");

  /** The fields that an operating plan adds. */
  public static final List<TrackField> RULES = List.of(ONLY, ONE_WAY, MIN_GAP, LAST, NEXT);

  private final String names;
  private final String synonyms;

  TrackField(String names, String synonyms) {
    this.names = " " + names + " ";
    this.synonyms = " " + synonyms + " ";
  }

  /** Whether a word is the field's own name, which outranks a synonym. */
  boolean isCalled(String word) {
    return names.contains(" " + word + " ");
  }

  boolean hasSynonym(String word) {
    return synonyms.contains(" " + word + " ");
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isStation() {
    return this == FROM || this == TO;
  }

  /** Whether a cell of the field holds one number. */
  public boolean isNumber() {
    return this == COST || this == PERIOD || this == PENALTY || this == KM || givesTime();
  }

  /** Whether the field is read only with a range. */
  public boolean isForShifts() {
    return givesTime() || RULES.contains(this);
  }

  /** Whether the field is a time or a speed. */
  public boolean givesTime() {
    return this == TIME || this == TRANSIT || this == SPEED;
  }

  /** Whether these are the cost and a time, in either order, which one column may be at once. */
  boolean isCostAndTime(TrackField other) {
    return (this == COST && (other == TIME || other == TRANSIT))
        || (other == COST && (this == TIME || this == TRANSIT));
  }

  boolean isNeeded() {
    return isStation() || this == COST;
  }
}

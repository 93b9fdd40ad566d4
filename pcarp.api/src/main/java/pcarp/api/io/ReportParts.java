package pcarp.api.io;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Instance;
import pcarp.api.Plan;

/**
 * The parts of the HTML report, for a page that arranges them in its own way. Users' text is
 * escaped in them, and they have no inline style or script.
 */
@ProviderType
public interface ReportParts {
  /** The names that {@link View#section} takes, in the order of the report. */
  List<String> SECTIONS =
      List.of("summary", "network", "fleet", "rotas", "track", "facts", "progress");

  /** The JavaScript module that draws the map, and sorts and filters the tables. */
  String script();

  /** The style sheet of all sections. */
  String style();

  /** The parts for a plan, even one that breaks a rule. */
  View of(Plan plan);

  /** The parts for track that has no plan yet. All sections but the network are empty. */
  View of(Instance instance);

  /** One plan's parts. It keeps what it has worked out, and threads may share it. */
  @ProviderType
  interface View {
    /** The HTML of one of the {@link #SECTIONS}. */
    String section(String name);

    /** The HTML of each vehicle's itinerary on a day, counted from 0. */
    String day(int day);

    /** The JSON from which the script draws the shifts on the network's section. */
    String shifts();
  }
}

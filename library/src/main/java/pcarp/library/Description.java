package pcarp.library;

import java.util.List;
import java.util.Map;

/**
 * A component, as bnd describes it for Declarative Services (OSGi Compendium 8, section 112.4). A
 * name that the description leaves out is empty.
 *
 * @param bundle the name of its jar, for messages
 * @param parameters how many its constructor has
 * @param activate the method to call before its first use
 * @param deactivate the method to call after its last
 */
record Description(
    String bundle,
    String implementation,
    List<String> services,
    Map<String, Object> properties,
    int parameters,
    List<Reference> references,
    String activate,
    String deactivate) {

  /**
   * A service that a component takes, through a constructor's parameter, a field or a method.
   *
   * @param target a filter on the service's properties
   * @param parameter its place in the constructor, or -1
   */
  record Reference(
      String service, String cardinality, String target, int parameter, String field, String bind) {
    boolean isMultiple() {
      return cardinality.endsWith("n");
    }

    boolean isOptional() {
      return cardinality.startsWith("0");
    }
  }
}

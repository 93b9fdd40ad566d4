package pcarp.api.plugin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Gives a component the name by which users choose it. Where two of a kind have one name, the first
 * keeps it and the second is reported.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Named {
  /** Makes the service properties {@code pcarp.named}, {@code pcarp.description} and so on. */
  String PREFIX_ = "pcarp.";

  /** The name: letters, digits, dots, dashes and underscores. */
  String value();

  /** A few words for listings. */
  String description() default "";

  /** Where the user names none of a kind, the usable one with the highest preference is taken. */
  int preference() default 0;
}

/** A saved plan as it is driven, and what that adds to its railway's log. */
@NullMarked
package pcarp.engine.railway;

import org.jspecify.annotations.NullMarked;

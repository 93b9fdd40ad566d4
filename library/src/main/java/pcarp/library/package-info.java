/** The planner for a plain Java program. {@link pcarp.library.Pcarp} is all there is to call. */
@NullMarked
package pcarp.library;

import org.jspecify.annotations.NullMarked;

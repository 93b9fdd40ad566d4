/** What is due, and what was late, by a railway's log. */
@NullMarked
package pcarp.engine.compliance;

import org.jspecify.annotations.NullMarked;

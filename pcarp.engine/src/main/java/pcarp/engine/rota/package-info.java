/** Plans that a planner makes or changes by hand, and plans side by side. */
@NullMarked
package pcarp.engine.rota;

import org.jspecify.annotations.NullMarked;

/** Tables of possessions and of holidays. */
@NullMarked
package pcarp.io.table.calendar;

import org.jspecify.annotations.NullMarked;

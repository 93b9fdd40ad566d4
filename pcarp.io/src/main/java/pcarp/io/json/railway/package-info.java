/** A railway's calendar, log and rosters in JSON. */
@NullMarked
package pcarp.io.json.railway;

import org.jspecify.annotations.NullMarked;

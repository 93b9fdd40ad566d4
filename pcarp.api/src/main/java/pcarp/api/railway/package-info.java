/** What outlives a plan: the calendar, the log and the shifts still to come, all in dates. */
@Export
@Version("1.2.0")
@NullMarked
package pcarp.api.railway;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

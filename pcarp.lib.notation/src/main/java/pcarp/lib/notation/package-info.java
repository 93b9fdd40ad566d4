/** Days, dates, ranges, stations, edges and vehicles as people write them, in files and options. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package pcarp.lib.notation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** Lengths and angles on the globe. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package pcarp.lib.geo;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

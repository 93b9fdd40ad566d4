/** Solving a model in parts: what the drivers and the strategies on a MIP share. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package pcarp.support.stage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

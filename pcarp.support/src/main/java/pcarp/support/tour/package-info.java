/** A first plan, drawn as a planner would: a tour over all edges, shared among the fleet. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package pcarp.support.tour;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

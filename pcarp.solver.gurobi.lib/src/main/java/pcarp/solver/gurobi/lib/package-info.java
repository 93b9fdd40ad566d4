/** Access to the user's own Gurobi, for the project's adapter. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package pcarp.solver.gurobi.lib;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

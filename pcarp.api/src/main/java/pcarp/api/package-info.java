/** The problem, its plans, and the check that prices them. */
@Export
@Version("1.2.0")
@NullMarked
package pcarp.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** The services that a plug-in can offer, and what it sees of a job. */
@Export
@Version("1.2.0")
@NullMarked
package pcarp.api.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** Readers, writers and named instances. */
@Export
@Version("1.2.0")
@NullMarked
package pcarp.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

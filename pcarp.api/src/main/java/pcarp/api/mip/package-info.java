/** A mixed-integer program that belongs to no solver. */
@Export
@Version("1.2.0")
@NullMarked
package pcarp.api.mip;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/**
 * Questions about an instance or its plan: what cannot work, what fleet it needs, and who does
 * what.
 */
@Export
@Version("1.2.0")
@NullMarked
package pcarp.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

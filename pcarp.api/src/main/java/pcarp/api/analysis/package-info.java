/** Questions about an instance other than its plan: what cannot work, and what fleet it needs. */
@Export
@Version("1.2.0")
@NullMarked
package pcarp.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

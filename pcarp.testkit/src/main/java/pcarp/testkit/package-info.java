/** Contract tests for plug-ins, and the tiny instances and exhaustive search that they rest on. */
@Export
@Version("1.2.0")
@NullMarked
package pcarp.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** What a method in shifts is built from: the track as a graph, and its shortest paths. */
@Export
@Version("1.0.0")
@NullMarked
package pcarp.toolkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/**
 * What a method in shifts is built from. {@link pcarp.toolkit.TaskGraph} has the work, {@link
 * pcarp.toolkit.Paths} prices and spells out the ways between it, and {@link
 * pcarp.toolkit.TrackGraph} beneath them knows the rules of the track. A {@link
 * pcarp.toolkit.RuinOperator} adds an idea to the built-in search instead.
 */
@Export
@Version("1.0.0")
@NullMarked
package pcarp.toolkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** Statements, such as the track that is due, as files. */
@NullMarked
package pcarp.report.statement;

import org.jspecify.annotations.NullMarked;

/** A table of what was really inspected. */
package pcarp.io.table.done;

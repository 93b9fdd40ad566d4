/** The rule book: its table, and the requirements that it gives the track. */
package pcarp.io.table.rules;

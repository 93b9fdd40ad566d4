/** Gives a draft its turns: those that its map shows, and those that a table lists. */
package pcarp.io.table.turn;

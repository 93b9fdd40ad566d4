/** Reads the rows of any table, and their cells as amounts, days and answers. */
package pcarp.io.table.value;

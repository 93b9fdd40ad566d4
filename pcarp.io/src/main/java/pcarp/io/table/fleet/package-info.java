/** A table of vehicles, in a file of its own or on a sheet beside the track. */
package pcarp.io.table.fleet;

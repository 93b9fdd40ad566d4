/** What files may say of an edge or a vehicle, described once for JSON and for tables. */
package pcarp.io.field;

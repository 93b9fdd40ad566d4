/** A rota as a table: pcarp's own, edited or not, or one that was made by hand. */
@NullMarked
package pcarp.io.table.rota;

import org.jspecify.annotations.NullMarked;
